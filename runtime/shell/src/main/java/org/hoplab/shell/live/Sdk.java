package org.hoplab.shell.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.shell.osgi.RunningProduct;

/** What an installation has for plugins to be built with. */
public record Sdk(Path lib) {
    public static Sdk of(RunningProduct product) {
        return new Sdk(product.home().resolve("lib"));
    }

    /** The API, and the annotations that go with it. */
    List<Path> classPath() throws IOException {
        return Stream.concat(
                        jars("bundles").stream()
                                .filter(jar -> jar.getFileName().toString().startsWith("hoplab-api-")),
                        jars("sdk/annotations").stream())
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
