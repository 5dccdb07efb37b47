package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users stored with each release must open in every later one. The folders under {@code bndrun/fixtures} are never
 * changed; a release that changes a format adds one.
 */
class FixturesTest {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Project.ROOT.resolve("bndrun/fixtures"))) {
            return folders.sorted().toList();
        }
    }

    /** A wrong result may be corrected, so only the arrivals must be as they were, and the fields that scripts read. */
    @ParameterizedTest
    @MethodSource("releases")
    void theScenarioAndTheSessionRunWithThePluginsSource(Path release) throws IOException {
        for (String name : List.of("scenario", "session")) {
            JsonNode then =
                    new ObjectMapper().readTree(release.resolve(name + ".json").toFile());

            JsonNode now = Hoplab.run(
                            folder,
                            "run",
                            release.resolve(name + ".yaml").toString(),
                            "--json",
                            "--routes",
                            "--plugins",
                            release.resolve("plugins").toString())
                    .json();

            assertThat(now.at("/packets/generated")).isEqualTo(then.at("/packets/generated"));
            assertThat(now.get("deliveryRatio").asDouble()).isPositive();
            assertThat(fieldsOf(now, "")).containsAll(fieldsOf(then, ""));
        }
    }

    /** Every layer of this run is the jar's, so the run must be the very one that its release gave. */
    @ParameterizedTest
    @MethodSource("releases")
    void pluginsThatWereCompiledThenGiveTheSameRun(Path release) throws IOException {
        Path compiled = release.resolve("compiled");
        JsonNode then =
                new ObjectMapper().readTree(compiled.resolve("result.json").toFile());

        Hoplab run = Hoplab.run(
                folder,
                "run",
                compiled.resolve("scenario.yaml").toString(),
                "--json",
                "--plugins",
                compiled.toString());

        // Its routing has no use for its estimator, which later releases point out.
        assertThat(run.err().lines()).allMatch(warning -> warning.contains("never reads the estimator"));
        assertThat(run.json().get("fingerprint")).isEqualTo(then.get("fingerprint"));
        assertThat(run.json().get("packets")).isEqualTo(then.get("packets"));
    }

    private static List<String> fieldsOf(JsonNode node, String path) {
        List<String> fields = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(item -> fields.addAll(fieldsOf(item, path + "[]")));
        } else if (!path.endsWith("/dropped")) {
            node.properties().forEach(field -> {
                fields.add(path + "/" + field.getKey());
                fields.addAll(fieldsOf(field.getValue(), path + "/" + field.getKey()));
            });
        }
        return fields;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void theResultFoldersGiveTheirReports(Path release) throws IOException {
        for (String name : List.of("sweep", "run")) {
            assertThat(Hoplab.run(
                                    Path.of("cp"),
                                    folder,
                                    "",
                                    "-R",
                                    release.resolve(name).toString(),
                                    name)
                            .exitCode())
                    .isZero();

            Hoplab report = Hoplab.run(folder, "report", name);

            assertThat(report).isEqualTo(new Hoplab(0, name + "/report.html\n", ""));
            assertThat(folder.resolve(name + "/report.html")).content().contains("routing/dorcd", "routing/aodv");
        }
    }
}
