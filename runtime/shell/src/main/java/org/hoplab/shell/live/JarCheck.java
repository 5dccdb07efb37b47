package org.hoplab.shell.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.hoplab.api.InputException;
import org.osgi.framework.Constants;

/** Copies a user's jar, and says in their terms what is wrong with one that the framework would fail on. */
final class JarCheck {
    private static final long MOST_BYTES = 1L << 30;

    private JarCheck() {}

    static void copy(Path file, Path copy) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw tooLarge(file);
        }
        Files.copy(file, copy);
        try (JarFile jar = new JarFile(copy.toFile(), false)) {
            long bytes = 0;
            for (JarEntry entry : Collections.list(jar.entries())) {
                bytes += entry.getSize();
                if (bytes > MOST_BYTES) {
                    throw tooLarge(file);
                }
                verify(jar, entry);
            }
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new InputException(file + ": it is not an OSGi bundle, since its manifest has no "
                        + Constants.BUNDLE_SYMBOLICNAME + "; 'hoplab new' makes a project that builds one");
            }
        } catch (IOException e) {
            throw new InputException(file + ": the jar is corrupt or only half copied (" + e.getMessage() + ")");
        }
    }

    private static void verify(JarFile jar, JarEntry entry) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
            in.skipNBytes(entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum of " + entry.getName());
            }
        }
    }

    private static InputException tooLarge(Path file) {
        return new InputException(file + ": it holds more than the limit of 1 GB");
    }
}
