package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoplab.acceptance.Hoplab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sessions that are typed, rewound, saved and run again. */
class SessionTest {
    @TempDir
    Path folder;

    private Hoplab shell(String script) {
        return Hoplab.run(Hoplab.LAUNCHER, folder, script, "shell");
    }

    @Test
    void aSavedSessionRunsToTheSameResultFromAnywhere() throws IOException {
        JsonNode typed = shell("""
                load dorcd/swap --set warmup=0s
                advance 2s
                swap mac dcf
                set mac.data-rate 2Mbps
                set traffic.1 {type: cbr, from: 7, to: 1, rate: 10pps}
                fail 3
                advance 1s
                swap routing divbar
                advance 9s
                rewind 3s
                swap routing aodv
                recover 3
                advance 10s
                fail 2
                save session.yaml
                stats --json
                """).json();
        Path elsewhere = Files.move(
                folder.resolve("session.yaml"),
                Files.createDirectory(folder.resolve("elsewhere")).resolve("moved.yaml"));

        Hoplab replay = Hoplab.run(folder, "run", elsewhere.toString(), "--json");

        assertThat(replay.json()).isEqualTo(typed);
        assertThat(replay.err()).isEmpty();
        assertThat(typed.at("/provenance/scenario/events").toString())
                .contains("aodv", "dorcd")
                .doesNotContain("divbar");
        assertThat(typed.at("/flows/2/delivered").asInt()).isPositive();
    }

    @Test
    void aSessionSavedBeforeTimePassesKeepsRepeatedEvents() throws IOException {
        JsonNode typed = shell("""
                load dorcd/hole --set duration=2s --set warmup=0s
                fail 4
                recover 4
                fail 4
                save session.yaml
                advance
                stats --json
                """).json();

        assertThat(Hoplab.run(folder, "run", "session.yaml", "--json").json()).isEqualTo(typed);
    }

    @Test
    void stepsLooksAndRewindsChangeNothing() throws IOException {
        String inSteps = "advance 1s\nx = (routes)\nx = (queues)\nx = (stats --routes)\n".repeat(10);
        String load = "load dorcd/hole --set mac=dcf --set routing=exor\n";

        JsonNode whole = shell(load + "advance 10s\nstats --json").json();

        assertThat(shell(load + inSteps
                                + "fail 2\nadvance 1s\nrewind 4s\nx = (trace)\nadvance 7s\nrewind 10s\nstats --json")
                        .json())
                .isEqualTo(whole);
    }

    @Test
    void traceGivesEachHopWithItsReason() {
        Hoplab traced = shell(
                "load dorcd/hole --set routing=exor --set traffic.0.rate=1pps --set traffic.1.rate=1pps\nadvance 5s\ntrace 2 7");

        // ETX(2, 7) = 1 / 0.8 + 1 / 0.78, and ETX(4, 7) = 1 / 0.78.
        assertThat(traced.out())
                .containsPattern(
                        "(?s)2 +generated packet \\d+ for 7.*2 +sent to 4.* cost 2.53 here; there 1.28 \\(p 0.80\\).*4 +sent to 7.*7 +delivered: 2 hops");
    }

    @Test
    void saveLeavesAUsersOwnFileAlone() throws IOException {
        Path own = Files.writeString(folder.resolve("own.yaml"), "duration: 1s\n");

        Hoplab refused = shell("load dorcd/hole\nsave own.yaml");

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(own).hasContent("duration: 1s");
    }
}
