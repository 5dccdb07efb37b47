package org.hoplab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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

        assertThat(Index.of(Hoplab.LAUNCHER.resolveSibling("../lib/plugins"), warning -> {}).artifacts())
                .flatMap(bundle -> bundle.plugins())
                .filteredOn(id -> !id.startsWith("paper/"))
                .containsExactlyInAnyOrderElementsOf(offered);
    }
}
