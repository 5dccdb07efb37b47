package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the tests find their inputs. */
public final class Project {
    public static final Path ROOT = Path.of(System.getProperty("hoplab.root"));

    private Project() {}

    /** A scenario that a bundle carries, such as {@code bundled("routing-dorcd", "dorcd/hole")}. */
    public static Path bundled(String bundle, String name) {
        return ROOT.resolve("bundles/" + bundle + "/src/main/resources/scenarios/" + name + ".yaml");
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
