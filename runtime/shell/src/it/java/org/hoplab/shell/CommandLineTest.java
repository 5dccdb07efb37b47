package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.hoplab.acceptance.Hoplab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void separateProcessesGiveTheSameResultAndAnotherSeedDoesNot() throws IOException {
        String[] arguments = {"run", "dorcd/hole", "--set", "duration=7s", "--json", "--routes", "--seed", "5"};
        Hoplab first = Hoplab.run(folder, arguments);
        Hoplab second = Hoplab.run(folder, arguments);
        arguments[arguments.length - 1] = "6";

        assertThat(first.err()).isEmpty();
        assertThat(second.out()).isEqualTo(first.out());
        assertThat(Hoplab.run(folder, arguments).json().get("fingerprint"))
                .isNotEqualTo(first.json().get("fingerprint"));
        assertThat(first.json().fieldNames())
                .toIterable()
                .containsSubsequence(
                        "version",
                        "seed",
                        "fingerprint",
                        "nodes",
                        "packets",
                        "deliveryRatio",
                        "goodputKbps",
                        "delayMs",
                        "hops",
                        "transmissions",
                        "flows",
                        "routes",
                        "provenance");
        assertThat(first.json().at("/provenance/scenario/routing/diversity").asInt())
                .isEqualTo(4);
        assertThat(first.json().at("/provenance/plugins/routing~1dorcd/hash").asText())
                .matches("[0-9a-f]{32}");
    }

    @Test
    void aSwapTypedInTheShellGivesTheResultOfTheTimedOne() throws IOException {
        String script = """
                # The scenario's own swap is taken out.
                load dorcd/swap --set events=[]
                advance 10s
                tables = (routes)
                swap routing dorcd advertise-interval=2ms cycle=2ms
                advance 20s
                stats --json
                """;

        Hoplab typed = Hoplab.run(Hoplab.LAUNCHER, folder, script, "shell");

        assertThat(typed.json())
                .isEqualTo(Hoplab.run(folder, "run", "dorcd/swap", "--json").json());
    }

    @Test
    void aScriptStopsAtItsFirstErrorAndNamesTheLine() throws IOException {
        Files.writeString(
                folder.resolve("script.gosh"), "echo before\r\nload dorcd/fan\r\nadvanse 1s\r\necho after\r\n");

        Hoplab shell = Hoplab.run(folder, "shell", "script.gosh");

        assertThat(shell)
                .isEqualTo(new Hoplab(
                        2, "before\n", "hoplab: script.gosh:3: unknown command 'advanse'; did you mean 'advance'?\n"));
    }

    @Test
    void anErrorInAPipeEndsAScript() {
        Hoplab shell = Hoplab.run(Hoplab.LAUNCHER, folder, "routes | grep 1\necho after\n", "shell");

        assertThat(shell.exitCode()).isEqualTo(2);
        assertThat(shell.out()).isEmpty();
        assertThat(shell.err()).contains("hoplab: stdin:1: no scenario is loaded");
    }

    @Test
    void namesThatLookLikeNumbersReachCommandsAsTyped() throws IOException {
        Files.writeString(folder.resolve("net.csv"), "source,target\n007,1e3\n1e3,no\n");
        String script = """
                load dorcd/fan --set topology={file: net.csv} --set traffic.0.from=007 --set traffic.0.to=no
                advance 5s
                each (routes 007 1e3) { echo ($it node) ($it cost) }
                echo done
                """;

        assertThat(Hoplab.run(Hoplab.LAUNCHER, folder, script, "shell").out()).contains("007 2.0\n1e3 1.0\n");
    }

    @Test
    void gogoStopsAndStartsBundles() throws IOException {
        String id = Hoplab.run(
                        folder,
                        "shell",
                        Files.writeString(folder.resolve("list"), "lb exor").toString())
                .out()
                .replaceAll("(?s).*\\s(\\d+)\\|Active.*", "$1");
        String script = "stop routing-exor\nlb exor\nstart " + id + "\nplugins | grep exor\nstop 9999\n";

        Hoplab shell = Hoplab.run(Hoplab.LAUNCHER, folder, script, "shell");

        assertThat(shell.out()).containsPattern("Resolved.*routing-exor").containsPattern("routing +exor");
        assertThat(shell.err()).contains("stdin:5: stop: no such bundle");
    }

    @ParameterizedTest
    @CsvSource({"start 9999, 2, no such bundle", "start file:broken.jar, 1, absent", "stop 0, 2, runtime"})
    void anErrorWithABundleEndsAScript(String statement, int exitCode, String cause) throws IOException {
        Manifest broken = manifest();
        broken.getMainAttributes().putValue("Import-Package", "absent");
        new JarOutputStream(Files.newOutputStream(folder.resolve("broken.jar")), broken).close();

        Hoplab shell = Hoplab.run(Hoplab.LAUNCHER, folder, "refresh\n" + statement + "\necho after\n", "shell");

        assertThat(shell.exitCode()).isEqualTo(exitCode);
        assertThat(shell.out()).isEmpty();
        assertThat(shell.err()).startsWith("hoplab: stdin:2: ").contains(cause).hasLineCount(1);
    }

    /** Arabic has other digits, Turkish another capital of i, and this Thai other digits and years. */
    @Test
    void theLocaleChangesNothing() throws IOException {
        Files.writeString(folder.resolve("tea.gosh"), """
                load dorcd/hole --set warmup=0s --set mac=dcf
                advance 1s
                stats --routes
                stats --json
                describe itm
                advance soon
                """);
        Hoplab usual = Hoplab.run(folder, "shell", "tea.gosh");

        assertThat(usual.out()).contains("Delivered");
        for (String locale : List.of("ar_EG", "tr_TR", "th_TH")) {
            String options = "-Duser.language=%s -Duser.country=%s -Duser.variant=TH"
                    .formatted(locale.substring(0, 2), locale.substring(3));
            assertThat(Hoplab.run(
                            Path.of("env"),
                            folder,
                            "",
                            "LC_ALL=" + locale + ".UTF-8",
                            "HOPLAB_OPTS=" + options,
                            Hoplab.LAUNCHER.toString(),
                            "shell",
                            "tea.gosh"))
                    .isEqualTo(usual);
        }
    }

    @Test
    void badInputIsOneMessageAndExitCodeTwo() throws IOException {
        Files.writeString(
                folder.resolve("bad.yaml"),
                "duration: 1s\ntopology: {type: line, nodes: 2}\nchannel: links\nmac: slotted\nrouting: dorc\n");

        assertThat(Hoplab.run(folder, "run", "bad.yaml"))
                .isEqualTo(new Hoplab(2, "", "hoplab: bad.yaml:5: unknown routing 'dorc'; did you mean 'dorcd'?\n"));
        assertThat(Hoplab.run(folder, "run", "bad.yaml", "--debug").err()).contains("\tat ");
        assertThat(Hoplab.run(folder, "run", "bad.yaml", "--jsno"))
                .isEqualTo(new Hoplab(2, "", "hoplab: run: unknown option '--jsno'; did you mean '--json'?\n"));
    }

    @Test
    void aBrokenJarInThePluginsFolderIsReported() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.writeString(plugins.resolve("cut.jar"), "PK");
        try (JarOutputStream jar =
                new JarOutputStream(Files.newOutputStream(plugins.resolve("plain.jar")), manifest())) {
            jar.putNextEntry(new JarEntry("readme.txt"));
        }

        Hoplab listing = Hoplab.run(folder, "plugins", "--json");

        assertThat(listing.err()).contains("cut.jar: the jar is corrupt", "plain.jar: it is not an OSGi bundle");
        assertThat(listing.json().findValuesAsText("name")).contains("dorcd", "slotted");
    }

    private static Manifest manifest() throws IOException {
        return new Manifest(new ByteArrayInputStream("Manifest-Version: 1.0\n".getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void capacityGivesTheHolesScaleAndRefusesTrafficWithoutARate() throws IOException {
        assertThat(Hoplab.run(folder, "capacity", "dorcd/hole", "--json")
                        .json()
                        .get("scale")
                        .asDouble())
                .isEqualTo(1.445);
        assertThat(Hoplab.run(folder, "capacity", "dcf/cell", "--set", "mac=slotted"))
                .isEqualTo(new Hoplab(2, "", "hoplab: capacity: the flow from '1' to '0' has no rate to multiply\n"));
    }

    @Test
    void theDorcdPaperIsJudgedAndItsTheoremHolds() throws IOException {
        JsonNode claims = Hoplab.run(folder, "reproduce", "dorcd", "--quick", "--json", "--out", "paper")
                .json()
                .get("claims");

        assertThat(claims)
                .hasSizeGreaterThan(30)
                .filteredOn(claim -> claim.get("claim").asText().contains("Theorem 1"))
                .singleElement()
                .matches(claim -> claim.get("verdict").asText().equals("holds"));
        assertThat(folder.resolve("paper/report.html")).content().contains("our reconstruction", "firstChoices");
    }
}
