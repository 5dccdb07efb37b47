package org.hoplab.shell.osgi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the names in a manifest's headers, such as the packages of {@code Export-Package}, without the framework. */
public final class JarHeaders {
    private JarHeaders() {}

    public static List<String> namesIn(Path jar, String header) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            return names(manifest == null ? null : manifest.getMainAttributes().getValue(header));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + jar + ": " + e.getMessage(), e);
        }
    }

    /** The first word of each clause, as bnd writes them: one name to a clause. */
    static List<String> names(@Nullable String clauses) {
        return clauses == null
                ? List.of()
                : Stream.of(clauses.replaceAll("\"[^\"]*\"", "").split(","))
                        .map(clause -> clause.split(";", 2)[0].strip())
                        .distinct()
                        .toList();
    }
}
