package org.hoplab.shell.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.shell.osgi.JarHeaders;
import org.hoplab.shell.osgi.RunningProduct;
import org.osgi.framework.Constants;

/** What an installation has for plugins to be built with. */
public record Sdk(Path lib) {
    /** The capability by which a standard library says that it is a supported API. */
    private static final String SUPPORTED = "org.hoplab.sdk";

    public static Sdk of(RunningProduct product) {
        return new Sdk(product.home().resolve("lib"));
    }

    /** The API, the annotations that go with it, and the supported libraries. */
    List<Path> classPath() throws IOException {
        return Stream.of(
                        jars("bundles").stream()
                                .filter(jar -> jar.getFileName().toString().startsWith("hoplab-api-"))
                                .toList(),
                        jars("sdk/annotations"),
                        libraries())
                .flatMap(List::stream)
                .toList();
    }

    /** The standard libraries that any plugin may build on. */
    List<Path> libraries() throws IOException {
        return jars("plugins").stream()
                .filter(jar -> jar.getFileName().toString().contains("-core-")
                        && JarHeaders.namesIn(jar, Constants.PROVIDE_CAPABILITY).contains(SUPPORTED))
                .toList();
    }

    /** The jars in a folder of {@code lib}, in order of name. */
    public List<Path> jars(String folder) throws IOException {
        try (Stream<Path> files = Files.list(lib.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
