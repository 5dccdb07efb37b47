package org.hoplab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.acceptance.Inputs;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.shell.Manual;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which format reads a file, and how a stranger's takes part. */
class FormatChoiceTest {
    private static final String TABLE = "source,target\na,b\n";

    private record Stranger(String name, Function<InputFile, Optional<Reading>> recogniser) implements FormatPlugin {
        @Override
        public String summary() {
            return "For a test";
        }

        @Override
        public Optional<Reading> recognise(InputFile file) {
            return recogniser.apply(file);
        }
    }

    private static Inputs withOneThatFits(Fit fit) {
        return new Inputs(new Stranger(
                "mine",
                file -> Optional.of(Reading.ofNetwork("Mine", fit, (network, settings) -> network.link("x", "y", 1)))));
    }

    @Test
    void theBestFitReadsTheFileAndEqualsLeaveTheChoiceToTheUser() {
        assertThat(withOneThatFits(Fit.POSSIBLE).network(TABLE).names()).containsExactly("a", "b");
        assertThat(withOneThatFits(Fit.CERTAIN).network(TABLE).names()).containsExactly("x", "y");
        assertThatThrownBy(() -> withOneThatFits(Fit.LIKELY).network(TABLE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("topology.format=mine (Mine) or topology.format=table (link table)");
        assertThat(withOneThatFits(Fit.CERTAIN).network(TABLE, "format=table").names())
                .containsExactly("a", "b");
        assertThatThrownBy(() -> new Inputs().network(TABLE, "format=k7"))
                .hasMessageContaining("'k7' does not recognise");
    }

    @Test
    void aStandardFormatsRefusalDoesNotStandInAStrangersWay() {
        assertThatThrownBy(() -> new Inputs().network("<gexf/>")).hasMessageContaining("GEXF");
        assertThat(withOneThatFits(Fit.POSSIBLE).network("<gexf/>").names()).containsExactly("x", "y");
    }

    @Test
    void aFormatThatBreaksIsNamed() {
        Inputs looking = new Inputs(
                new Stranger("mine", file -> Optional.of(List.<Reading>of().get(0))));
        Inputs reading = new Inputs(new Stranger(
                "mine",
                file -> Optional.of(Reading.ofNetwork(
                        "Mine",
                        Fit.CERTAIN,
                        (network, settings) -> network.node(file.text().substring(99), 1)))));

        assertThatThrownBy(() -> looking.network(TABLE))
                .isInstanceOf(PluginFault.class)
                .hasMessageStartingWith("format/mine failed");
        assertThatThrownBy(() -> reading.network(TABLE))
                .isInstanceOf(PluginFault.class)
                .hasMessageStartingWith("format/mine failed");
        assertThat(looking.network(TABLE, "format=table").size()).isEqualTo(2);
    }

    @Test
    void theManualsFormatWorksInInspectInASweepAndInASavedSession(@TempDir Path folder) throws IOException {
        Manual.save("Walks", folder);
        Files.writeString(folder.resolve("day.txt"), "# walks\nann 0 0 0\nbob 0 100 0\nbob 10 900 0\n");
        Files.writeString(folder.resolve("day.yaml"), """
    duration: 10s
    mobility: {type: trace, file: day.txt}
    channel: {type: links, range: 500m}
    mac: slotted
    routing: static
    traffic: {type: cbr, from: ann, to: bob, rate: 1pps}
    """);

        Hoplab shell = Hoplab.run(Hoplab.LAUNCHER, folder, """
    inspect day.txt
    sweep day.yaml --seeds 2 --jobs 1 --out swept
    load day.yaml
    advance 10s
    save session.yaml
    """, "shell");

        assertThat(shell.exitCode()).as(shell.err()).isZero();
        assertThat(shell.out()).contains("walks (mobility)", "ann, bob");
        assertThat(folder.resolve("swept/provenance.json")).content().contains("format/walks");

        assertThat(folder.resolve("session.yaml")).content().contains("format/walks");
        assertThatThrownBy(() -> Lab.fromClassPath().read(folder.resolve("session.yaml")))
                .hasMessageContaining("not a known format");
    }
}
