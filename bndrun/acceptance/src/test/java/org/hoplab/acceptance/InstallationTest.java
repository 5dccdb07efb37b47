package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive and the README, as a new user meets them. */
class InstallationTest {
    private static final Path ENV = Path.of("env");

    @TempDir
    Path folder;

    @Test
    void theArchiveRunsFromAPathWithSpacesThroughALinkAndWritesNothingThere() throws IOException {
        Path home = Files.createDirectory(folder.resolve("my tools 100%"));
        assertThat(Hoplab.run(
                                Path.of("tar"),
                                home,
                                "",
                                "xzf",
                                Hoplab.TARGET
                                        .resolve(Hoplab.RELEASE + ".tar.gz")
                                        .toString())
                        .exitCode())
                .isZero();
        Path release = home.resolve(Hoplab.RELEASE);
        Path link = Files.createSymbolicLink(folder.resolve("hoplab"), release.resolve("bin/hoplab"));
        List<Path> unpacked = filesIn(release);

        // The first has a cache to fill, and the second one that cannot be made.
        for (Path cache : List.of(folder.resolve("my cache"), link.resolve("cache"))) {
            Hoplab run = Hoplab.run(
                    ENV,
                    folder,
                    "",
                    "HOPLAB_CACHE=" + cache,
                    link.toString(),
                    "run",
                    "dorcd/fan",
                    "--set",
                    "duration=20s");

            assertThat(run.err()).isEmpty();
            assertThat(run.out()).containsPattern("Delivered +100.00% +\\(100 of 100 packets\\)");
        }
        assertThat(filesIn(release))
                .isEqualTo(unpacked)
                .contains(release.resolve("docs/api/org/hoplab/api/routing/Router.html"));
        assertThat(filesIn(folder.resolve("my cache")))
                .singleElement()
                .satisfies(archive -> assertThat(archive).isNotEmptyFile());
    }

    private static List<Path> filesIn(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392", "11.0.21", "16"})
    void anOldJavaIsNamed(String version) throws IOException {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();

        Hoplab run = Hoplab.run(ENV, folder, "", "JAVA_HOME=" + folder, Hoplab.LAUNCHER.toString(), "help");

        assertThat(run)
                .isEqualTo(new Hoplab(
                        1,
                        "",
                        "hoplab: " + java + " is Java " + version + "; install a JDK 17 or later, or set JAVA_HOME\n"));
    }

    @Test
    void aMissingJavaIsNamed() {
        Hoplab run = Hoplab.run(ENV, folder, "", "JAVA_HOME=" + folder, Hoplab.LAUNCHER.toString(), "help");

        assertThat(run.exitCode()).isOne();
        assertThat(run.err()).startsWith("hoplab: cannot find " + folder + "/bin/java");
    }

    @Test
    void everyCommandExplainsItself() {
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+) .*  [A-Z]")
                .matcher(Hoplab.run(folder, "--help").out())
                .results()
                .map(row -> row.group(1))
                .toList();

        Hoplab shell = Hoplab.run(
                Hoplab.LAUNCHER,
                folder,
                commands.stream().map(name -> name + " --help\n").collect(Collectors.joining()),
                "shell");

        assertThat(commands).contains("run", "inspect", "new", "rewind", "install");
        assertThat(shell.out())
                .contains(commands.stream().map(name -> "Example: " + name).toList());
        assertThat(Hoplab.run(folder, "sweep", "--version").out()).isEqualTo("hoplab " + Hoplab.VERSION + "\n");
    }

    /** The one that starts these tests is left out. */
    @Test
    void theReadmesCommandsRun() throws IOException {
        Files.createSymbolicLink(folder.resolve("hoplab"), Hoplab.LAUNCHER);
        String script = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Project.ROOT.resolve("README.md")))
                .results()
                .map(block -> block.group(1).replaceAll("(?m)^\\./mvnw .*", ""))
                .collect(Collectors.joining());

        Hoplab run = Hoplab.run(Path.of("sh"), folder, "", "-ec", script);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("warning");
        assertThat(run.out()).contains("Delivered", "Packets", "report.html");
    }

    @Test
    void theManualsLinksLeadToFiles() throws IOException {
        for (Path page : Stream.concat(
                        Stream.of(Project.ROOT.resolve("README.md")), filesIn(Project.ROOT.resolve("docs")).stream())
                .filter(file -> file.toString().endsWith(".md"))
                .toList()) {
            Pattern.compile("]\\((?!https?:)([^)#\\s]+)[^)]*\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as(page.toString())
                            .exists());
        }
    }
}
