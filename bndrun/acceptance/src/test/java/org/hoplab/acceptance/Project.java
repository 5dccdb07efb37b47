package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the tests find their inputs. */
public final class Project {
    public static final Path ROOT = Path.of(System.getProperty("hoplab.root"));
    private static final Pattern BUNDLED = Pattern.compile(".*/src/main/resources/scenarios/(.+)\\.yaml");

    private Project() {}

    /** The source of a scenario that a bundle carries, such as {@code dorcd/hole}. */
    public static Path bundled(String name) {
        assertThat(bundledScenarios()).containsKey(name);
        return bundledScenarios().get(name);
    }

    public static SortedMap<String, Path> bundledScenarios() {
        SortedMap<String, Path> scenarios = new TreeMap<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("bundles"))) {
            files.forEach(file -> {
                Matcher scenario = BUNDLED.matcher(file.toString());
                if (scenario.matches()) {
                    scenarios.put(scenario.group(1), file);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return scenarios;
    }

    /** A file of the reference material beside the checkout. Without it the test is skipped, but never in CI. */
    public static Path shared(String path) {
        Path file = ROOT.resolveSibling("shared").resolve(path);
        require(Files.exists(file), "../shared/" + path);
        return file;
    }

    /** Skips the test if something that it needs is missing; in CI, fails it. */
    public static void require(boolean present, String what) {
        if (System.getenv("CI") != null) {
            assertThat(present).as("CI must have %s", what).isTrue();
        }
        assumeTrue(present, () -> "skipped: needs " + what);
    }
}
