package org.hoplab.shell.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.acceptance.Project;
import org.hoplab.api.InputException;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TopologyPlugin;
import org.hoplab.experiment.format.Json;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final String TEXT = Json.of(ScenarioSchema.of(LAB));
    private static final Schema SCHEMA = VALIDATOR.getSchema(TEXT);
    private static final String SCENARIO = """
            duration: 10s
            topology: {type: grid, rows: 2, columns: 3}
            channel: links
            mac: slotted
            routing: {type: dorcd, diversity: 2}
            traffic: [{type: cbr, from: [1, 2], to: 0, rate: 10pps}]
            events: [{at: 5s, swap: {routing: exor}}]
            """;

    @Test
    void theCommittedSchemaAndReferenceAreCurrent(@TempDir Path folder) throws IOException {
        assertThat(Hoplab.run(folder, "schema", "--out", "docs").exitCode()).isZero();

        for (String file : List.of("docs/scenario.schema.json", "docs/parameters.md")) {
            assertThat(Files.mismatch(Project.ROOT.resolve(file), folder.resolve(file)))
                    .withFailMessage("%s is stale; run ./hoplab schema --out docs", file)
                    .isEqualTo(-1);
        }
    }

    @Test
    void itIsAValidSchema() {
        // The validator carries this document, and does not fetch it.
        Schema draft = VALIDATOR.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));

        assertThat(draft.validate(TEXT, InputFormat.JSON)).isEmpty();
    }

    @Test
    void everyScenarioInTheProjectIsValid() throws IOException {
        assertThat(refused(Project.ROOT, "(bundles/.+/src/main/resources/scenarios|examples)/.*\\.yaml"))
                .isEmpty();
    }

    @Test
    void everyExampleWhoseRoutingIsInstalledIsValid() throws IOException {
        for (Path example : refused(Project.shared("examples"), ".*\\.yaml")) {
            assertThatThrownBy(() -> LAB.read(example), "the schema refuses %s", example)
                    .hasMessageContaining(": unknown routing ");
        }
    }

    private static List<Path> refused(Path folder, String pattern) throws IOException {
        List<Path> scenarios;
        try (Stream<Path> files = Files.walk(folder)) {
            scenarios = files.filter(file -> folder.relativize(file).toString().matches(pattern))
                    .toList();
        }
        assertThat(scenarios).isNotEmpty();
        List<Path> refused = new ArrayList<>();
        for (Path file : scenarios) {
            if (!SCHEMA.validate(Files.readString(file), InputFormat.YAML).isEmpty()) {
                refused.add(file);
            }
        }
        return refused;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10s                | 1.5 min                                  | true
            to: 0              | to: 0, start: 0, size: 1kB               | true
            channel: links     | channel: {type: links, p: 90%}           | true
            channel: links     | channel: {type: two-ray, power: -3dBm}   | true
            mac: slotted       | mac: slotted~estimator: [probe, oracle]  | true
            mac: slotted       | mac: slotted~clocks: {max-offset: 1s}    | true
            swap: {routing: exor} | fail: all                             | true
            10s                | 10                                       | false
            10s                | -10s                                     | false
            10pps              | 10m                                      | false
            duration           | duraton                                  | false
            diversity          | diversty                                 | false
            diversity: 2       | diversity: 2.5                           | false
            rows: 2            | rows: 0                                  | false
            'rows: 2, '        | ''                                       | false
            channel: links     | channel: {type: links, p: 1.3}           | false
            channel: links     | channel: matrix                          | false
            channel: links     | ''                                       | false
            exor               | exxor                                    | false
            at: 5s             | at: 5s, fail: 1                          | false
            """)
    void theSchemaAgreesWithTheReader(String old, String changed, boolean valid) {
        String scenario = SCENARIO.replace(old, changed.replace('~', '\n'));

        assertThat(SCHEMA.validate(scenario, InputFormat.YAML).isEmpty()).isEqualTo(valid);
        if (valid) {
            assertThat(LAB.read(scenario).flows()).hasSize(2);
        } else {
            assertThatThrownBy(() -> LAB.read(scenario)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aThirdPartysPluginIsCoveredToo() {
        Lab lab = LAB.and(new TopologyPlugin() {
            @Override
            public String name() {
                return "ring";
            }

            @Override
            public String summary() {
                return "Nodes on a circle";
            }

            @Override
            public List<Parameter<?>> parameters() {
                return List.of(Parameter.of("radius", Type.DISTANCE, "Of the circle"));
            }

            @Override
            public Topology create(Settings settings, RandomStream random) {
                throw new UnsupportedOperationException();
            }
        });
        String scenario = SCENARIO.replace("type: grid, rows: 2, columns: 3", "type: ring, radius: 50m");

        assertThat(SCHEMA.validate(scenario, InputFormat.YAML)).isNotEmpty();
        assertThat(VALIDATOR.getSchema(Json.of(ScenarioSchema.of(lab))).validate(scenario, InputFormat.YAML))
                .isEmpty();
        assertThat(ParameterReference.of(lab))
                .contains("| `radius` | (required) | distance, at least 0m | Of the circle |");
    }
}
