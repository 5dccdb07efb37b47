package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.acceptance.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins from users' files: the tutorial, updates, and all that can be wrong with a jar. */
class LiveCodeTest {
    private static final String API = "org.hoplab.api,org.hoplab.api.link,org.hoplab.api.routing";

    @TempDir
    Path folder;

    @Test
    void theTutorialGoesFromAnEmptyFolderToAComparison() throws IOException {
        assertThat(Tutorial.block("java").lines().count()).isLessThan(40);
        Tutorial.save(folder, Tutorial.block("java"));

        Hoplab compared = Hoplab.run(
                folder,
                Stream.of(Tutorial.block("sh").strip().split(" ")).skip(1).toArray(String[]::new));

        assertThat(compared.exitCode()).as(compared.err()).isZero();
        assertThat(compared.out()).containsPattern("dorcd .*9\\d\\.\\d").containsPattern("beacons .*[4-8]\\d\\.\\d");
    }

    @Test
    void eachBrokenJarIsNamedWithItsCauseAndTheOthersLoad() throws IOException {
        byte[] good = jar(Tutorial.block("java"), API);
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        Files.write(plugins.resolve("a.jar"), good);
        Files.write(plugins.resolve("half.jar"), Arrays.copyOf(good, good.length / 2));
        Files.write(plugins.resolve("import.jar"), jar(Tutorial.block("java"), API + ",com.example.absent"));
        Files.write(plugins.resolve("newer.jar"), jar(Tutorial.block("java"), API + ";version=\"[1.99,2)\""));
        Files.write(plugins.resolve("twin.jar"), good);
        Files.writeString(
                plugins.resolve("Thrower.java"),
                Tutorial.block("java")
                        .replace(
                                "public String name()", "{ if (true) throw new Error(\"no\"); } public String name()"));

        Hoplab listed = Hoplab.run(folder, "plugins");

        assertThat(listed.out()).containsOnlyOnce("Follows the destination's beacons");
        assertThat(listed.err().lines())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("half.jar", "corrupt or only half copied"),
                        line -> assertThat(line).contains("import.jar", "missing import", "com.example.absent"),
                        line -> assertThat(line).contains("newer.jar", "version 1.99", "newer Hoplab"),
                        line -> assertThat(line).contains("twin.jar", "duplicate name", "'beacons'", "a.jar"),
                        line -> assertThat(line).contains("Thrower.java", "cannot be made", "java.lang.Error: no"));
    }

    @Test
    void updatesKeepThePacketsAndLetGoOfTheOldCode() throws Exception {
        List<byte[]> versions =
                List.of(jar(Tutorial.block("java"), API), jar(Tutorial.protocolWith("packet.id();"), API));
        Path file = Files.write(folder.resolve("beacons.jar"), versions.get(0));
        try (Console shell = Console.onAPipe(folder)) {
            shell.ask(
                    "install beacons.jar\nload dorcd/hole --set routing=beacons --set warmup=0s --set traffic.0.rate=50pps --set traffic.1.rate=50pps");
            List<Long> loaders = new ArrayList<>();
            for (int update = 1; update <= 200; update++) {
                Files.move(
                        Files.write(folder.resolve("next"), versions.get(update % 2)),
                        file,
                        StandardCopyOption.REPLACE_EXISTING);
                assertThat(shell.ask("advance 20ms")).contains("took over");
                if (update == 20 || update == 200) {
                    loaders.add(liveBundleLoaders(shell.pid()));
                }
            }

            assertThat(loaders.get(1)).isLessThanOrEqualTo(loaders.get(0));
            JsonNode packets = new ObjectMapper()
                    .readTree(shell.ask("advance 2s\nstats --json"))
                    .get("packets");
            assertThat(packets.get("delivered").asLong()
                            + packets.get("inFlight").asLong())
                    .isEqualTo(packets.get("generated").asLong())
                    .isGreaterThan(500);
            assertThat(shell.ask("save session.yaml")).contains("the code of routing/beacons has changed");
            assertThat(shell.ask("rewind 1s")).contains("the code of routing/beacons has changed");
            assertThat(internetSockets(shell.pid())).isEmpty();
        }
    }

    /** The histogram follows a full collection. */
    private long liveBundleLoaders(long pid) {
        String histogram = Hoplab.run(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd"),
                        folder,
                        "",
                        Long.toString(pid),
                        "GC.class_histogram")
                .out();
        Matcher row =
                Pattern.compile("(\\d+) +\\d+ +\\S+\\$BundleClassLoader\\s").matcher(histogram);
        assertThat(row.find()).as(histogram).isTrue();
        return Long.parseLong(row.group(1));
    }

    private static List<String> internetSockets(long pid) throws IOException {
        Path process = Path.of("/proc/" + pid);
        Project.require(Files.exists(process), "/proc");
        Set<String> inodes = new HashSet<>();
        try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
            for (Path descriptor : descriptors.toList()) {
                inodes.add(Files.readSymbolicLink(descriptor).toString().replaceFirst("^socket:\\[(\\d+)]$", "$1"));
            }
        }
        List<String> sockets = new ArrayList<>();
        for (Path table : Stream.of("tcp", "tcp6", "udp", "udp6")
                .map(process.resolve("net")::resolve)
                .filter(Files::exists)
                .toList()) {
            Files.readAllLines(table).stream()
                    .skip(1)
                    .filter(row -> inodes.contains(row.strip().split(" +", -1)[9]))
                    .forEach(sockets::add);
        }
        return sockets;
    }

    private byte[] jar(String source, String imports) throws IOException {
        Path build = Files.createTempDirectory(folder, "build");
        Path file = Files.writeString(build.resolve("Beacons.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "--release",
                                "17",
                                "-cp",
                                Hoplab.LAUNCHER
                                        .resolveSibling("../lib/bundles/hoplab-api-" + Hoplab.VERSION + ".jar")
                                        .toString(),
                                file.toString()))
                .isZero();
        Files.writeString(build.resolve("component.xml"), """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="Beacons">
                  <service><provide interface="org.hoplab.api.routing.RoutingPlugin"/></service>
                  <implementation class="Beacons"/>
                </scr:component>""");
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "beacons",
                        "Import-Package",
                        imports,
                        "Service-Component",
                        "component.xml")
                .forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest);
                Stream<Path> entries = Files.list(build)) {
            for (Path entry : entries.toList()) {
                out.putNextEntry(new JarEntry(entry.getFileName().toString()));
                Files.copy(entry, out);
            }
        }
        return bytes.toByteArray();
    }
}
