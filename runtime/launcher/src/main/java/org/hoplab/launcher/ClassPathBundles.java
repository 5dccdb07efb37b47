package org.hoplab.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleException;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Gives Felix the jars that are on the class path as bundles, through OSGi Connect. They are wired and started like any
 * other, but Java's class archive holds their classes ready to run, which it cannot for a bundle's own class loader.
 * Plugins never are among them.
 */
final class ClassPathBundles implements ModuleConnector {
    private static final String SCHEME = "connect:";

    private final Set<String> classPath =
            new HashSet<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));

    /** The location to install a jar from. */
    String locationOf(Path jar) {
        return classPath.contains(jar.toString()) ? SCHEME + jar : "reference:" + jar.toUri();
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) throws BundleException {
        if (!location.startsWith(SCHEME)) {
            return Optional.empty();
        }
        try {
            Content content = new Content(new JarFile(location.substring(SCHEME.length()), false));
            return Optional.of(() -> content);
        } catch (IOException e) {
            throw new BundleException("cannot read " + location, e);
        }
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    /** The jar stays open as long as the process, as it does for the class path. */
    private record Content(JarFile jar) implements ConnectContent {
        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty();
        }

        @Override
        public Iterable<String> getEntries() {
            return jar.stream().map(JarEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return Optional.ofNullable(jar.getJarEntry(path)).map(entry -> new Entry(jar, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }

        @Override
        public void open() {}

        @Override
        public void close() {}
    }

    private record Entry(JarFile jar, JarEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return 0;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
