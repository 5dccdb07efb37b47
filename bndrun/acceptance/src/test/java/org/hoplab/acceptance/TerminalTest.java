package org.hoplab.acceptance;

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
        try (Console shell = Console.onATerminal(folder)) {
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
        try (Console shell = Console.onATerminal(folder)) {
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
}
