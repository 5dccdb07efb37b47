package org.hoplab.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Bundles that are all manifest. */
final class Jars {
    private Jars() {}

    /** Writes {@code NAME-VERSION.jar}; each header is {@code Name: value}. */
    static Path bundle(Path folder, String name, String version, String... headers) throws IOException {
        Manifest manifest = new Manifest();
        Stream.concat(
                        Stream.of(
                                "Manifest-Version: 1.0",
                                "Bundle-ManifestVersion: 2",
                                "Bundle-SymbolicName: " + name,
                                "Bundle-Version: " + version),
                        Stream.of(headers))
                .map(header -> header.split(": ", 2))
                .forEach(header -> manifest.getMainAttributes().putValue(header[0], header[1]));
        Path jar = Files.createDirectories(folder).resolve(name + "-" + version + ".jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    static String offers(String kind, String name) {
        return "Provide-Capability: org.hoplab.plugin;org.hoplab.plugin=" + name + ";kind=" + kind;
    }

    static Path index(Path folder) throws IOException {
        return Files.writeString(
                folder.resolve(Index.FILE), Index.of(folder, warning -> {}).toXml("test", 1));
    }

    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
