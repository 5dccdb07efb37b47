package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.acceptance.Hoplab;
import org.hoplab.repository.Index;
import org.hoplab.scenario.Kind;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandardBundlesTest {
    @Test
    void advertiseExactlyThePluginsThatTheyOffer() {
        Lab lab = Lab.fromClassPath();
        List<String> offered = Stream.of(Kind.values())
                .flatMap(kind -> lab.plugins(kind).stream().map(plugin -> kind.key() + "/" + plugin.name()))
                .toList();

        assertThat(Index.of(Hoplab.LAUNCHER.resolveSibling("../lib/plugins"), warning -> {})
                        .artifacts())
                .flatMap(bundle -> bundle.plugins())
                .filteredOn(id -> Kind.named(id.split("/", 2)[0]).isPresent())
                .containsExactlyInAnyOrderElementsOf(offered);
    }

    /** Any other bundle would fail if it were so much as opened. */
    @Test
    void aRunOpensOnlyThoseThatItNeeds(@TempDir Path home) throws IOException {
        Path release = Hoplab.LAUNCHER.getParent().getParent();
        Hoplab.run(Path.of("cp"), home, "", "-r", release + "/bin", release + "/lib", ".");
        try (Stream<Path> jars = Files.list(home.resolve("lib/plugins"))) {
            for (Path jar : jars.toList()) {
                if (!jar.getFileName()
                        .toString()
                        .matches(".*-(core|dorcd|file|links|slotted|fifo|oracle|poisson)-.*|format-.*")) {
                    Files.writeString(jar, "damaged");
                }
            }
        }

        Hoplab run = Hoplab.run(
                Path.of("env"),
                home,
                "",
                "HOPLAB_CACHE=",
                "bin/hoplab",
                "run",
                "dorcd/hole",
                "--set",
                "duration=1s",
                "--set",
                "warmup=0s");

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("Delivered");
    }
}
