package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell as a person meets it, on a pseudo-terminal. */
class TerminalTest {
    @TempDir
    Path folder;

    @Test
    void completesInterruptsAndRemembers() throws Exception {
        try (Console shell = Console.onATerminal(folder, "xterm")) {
            shell.await("hoplab> ");
            shell.type("loa\tdorcd/hol\t\r");
            shell.await("Loaded 9 nodes(?s).*hoplab 0s> ");
            shell.type("swap rou\tex\tdiv\t2\r");
            shell.await("Swapped(?s).*hoplab 0s> ");
            shell.type("set traffic.0.ra\t100pps\r");
            shell.await("hoplab 0s> ");
            shell.type("fail 1\t\t");
            shell.await("1 +12 +13");
            shell.type("\u0015advance 1s\r");
            shell.await("At 1s: backlog \\d+, [\\d,.]+ kbit/s(?s).*hoplab 1s> ");
            shell.type("\u001bOA\r");
            shell.await("hoplab 2s> ");
            shell.type("advance 1000000s\r");
            shell.await("at [\\d.]+s, backlog [\\d,]+ [▁-█]+, [\\d,.]+ kbit/s");
            shell.type("\u0003");
            shell.await("Interrupted at(?s).*hoplab [\\d.]+m?s> ");
            shell.type("stats\r");
            assertThat(shell.await("Fingerprint(?s).*s> "))
                    .contains("swapped to routing/exor", "set traffic.0.rate to 100pps");
            shell.type("exit\r");
            assertThat(shell.exitCode()).isZero();
        }
        assertThat(folder.resolve(".hoplab_history")).content().contains("swap routing exor diversity=2");
    }

    @Test
    void survivesAFaultAndTakesUpTheFixWhileThePromptWaits() throws Exception {
        Tutorial.save(
                folder,
                Tutorial.protocolWith("if (node.now() > Time.SECOND) throw new IllegalStateException(\"oops\");"));
        try (Console shell = Console.onATerminal(folder, "xterm")) {
            shell.await("hoplab> ");
            shell.type("load dorcd/hole --set routing=beacons\r");
            shell.await("hoplab 0s> ");
            shell.type("advance 2s\r");
            shell.await("error: routing/beacons at node \\d+ failed at 1.001s: .*oops \\(Beacons.java:34\\)(?s).*s> ");
            Tutorial.save(folder, Tutorial.protocolWith("nonsense"));
            shell.await("warning: plugins/Beacons.java:34: .*the old code stays");
            Path file = Tutorial.save(folder, Tutorial.block("java"));
            shell.await("The new code of routing/beacons took over at 1.001000001s");
            shell.type("advance 1s\r");
            shell.await("hoplab 2.001000001s> ");
            shell.type("advance 1000000s\r");
            shell.await("backlog");
            Tutorial.save(folder, Tutorial.protocolWith("packet.id();"));
            shell.await("The new code of routing/beacons took over");
            Files.delete(file);
            shell.await("error: the run is paused at .*routing/beacons was removed(?s).*s> ");
            shell.type("swap routing dorcd; advance 1s\r");
            shell.await("At [\\d.]+s: backlog");
        }
    }

    @Test
    void onADumbTerminalKeepsTheSessionThroughAnInterruptAndAPluginThatLoops() throws Exception {
        Tutorial.save(folder, Tutorial.protocolWith("while (node.now() >= 3 * Time.SECOND) { packet.id(); }"));
        try (Console shell = Console.onATerminal(folder, "dumb")) {
            shell.await("hoplab> ");
            shell.type("load dorcd/hole --set warmup=0s\r");
            shell.await("hoplab 0s> ");
            shell.type("advance 1s; echo going; advance 1000h\r");
            shell.await("\ngoing");
            shell.type("\u0003");
            shell.await("(?i)interrupted(?s).*s> ");
            shell.type("rewind 1s; fail 4; swap routing beacons; advance 10s\r");
            shell.await("warning: routing/beacons has not returned from one call .*Beacons.java:34");

            shell.type("\u0003");
            shell.await("error: routing/beacons: it does not return \\(Beacons.java:34\\)(?s).*s> ");
            shell.type("stats\r");
            shell.await("error: a plugin was given up; the run stopped at 3(?s).*s> ");
            shell.type("save kept.yaml; rewind 2s; swap routing exor; advance 2s\r");
            shell.await("At 4s: backlog");
        }
        assertThat(folder.resolve("kept.yaml")).content().containsPattern("(?s)duration: 3.*fail.*4.*swap.*beacons");
    }
}
