package org.hoplab.shell.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.shell.osgi.RunningProduct;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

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
