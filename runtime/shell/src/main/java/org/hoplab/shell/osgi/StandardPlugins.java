package org.hoplab.shell.osgi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.hoplab.api.Plugin;
import org.hoplab.scenario.Kind;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * The bundles in the installation's {@code lib/plugins}, named {@code KIND-NAME-VERSION.jar}. Each is started when it
 * is first asked for: starting all would take longer than many a run.
 */
@Component(service = StandardPlugins.class)
public final class StandardPlugins {
    private static final String LIBRARY = "-core";
    private static final String OURS = "org.hoplab.";
    private static final String API = Plugin.class.getPackageName();

    private final BundleContext context;

    /** Those not yet started, by their names without the version. */
    private final SortedMap<String, Path> waiting = new TreeMap<>();

    private final Set<Bundle> installed = ConcurrentHashMap.newKeySet();
    private final Set<String> soughtPackages = new HashSet<>();

    @Activate
    public StandardPlugins(BundleContext context) throws IOException {
        this.context = context;
        String home = context.getProperty(RunningProduct.HOME);
        if (home != null) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(home, "lib", "plugins"))) {
                for (Path jar : jars) {
                    String file = jar.getFileName().toString();
                    if (file.endsWith(".jar")) {
                        waiting.put(file.substring(0, Math.max(0, file.lastIndexOf('-'))), jar);
                    }
                }
            }
        }
    }

    /** Starts the bundle that is named for this plugin, if there is one. */
    synchronized void start(Kind kind, String name) {
        start((kind.bundlePrefix() + name)::equals);
    }

    synchronized void start(Kind kind) {
        startAll(kind.bundlePrefix());
    }

    /** Starts the bundles whose names begin so. */
    synchronized void startAll(String prefix) {
        start(each -> each.startsWith(prefix));
    }

    public boolean has(Bundle bundle) {
        return installed.contains(bundle);
    }

    public synchronized void startAll() {
        start(each -> true);
    }

    /** Starts the bundle that holds a resource. Those with the hint in their names are looked into first. */
    synchronized void startHolderOf(String resource, String hint) {
        first(name -> name.contains(hint), jar -> holds(jar, resource)).ifPresent(name -> start(name::equals));
    }

    private static boolean holds(Path jar, String resource) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getEntry(resource) != null;
        } catch (IOException e) {
            throw new IllegalStateException("the installation is damaged: cannot read " + jar, e);
        }
    }

    /** Installs the standard libraries that a bundle imports from. */
    public synchronized void installLibrariesOf(Bundle bundle) {
        for (String imported : JarHeaders.names(bundle.getHeaders().get(Constants.IMPORT_PACKAGE))) {
            if (imported.startsWith(OURS) && !imported.startsWith(API) && soughtPackages.add(imported)) {
                first(
                                name -> imported.contains(name.replace('-', '.').replace(".core", "core")),
                                jar -> JarHeaders.namesIn(jar, Constants.EXPORT_PACKAGE)
                                        .contains(imported))
                        .ifPresent(name -> start(name::equals));
            }
        }
    }

    /** Opening a jar takes time, so the likely ones are tried before the others. */
    private Optional<String> first(Predicate<String> likely, Predicate<Path> wanted) {
        return waiting.entrySet().stream()
                .sorted(Comparator.comparing(entry -> !likely.test(entry.getKey())))
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private void start(Predicate<String> wanted) {
        List<Bundle> bundles = install(wanted);
        // A library among them may need others, before any that imports from it can start.
        bundles.forEach(this::installLibrariesOf);
        try {
            for (Bundle bundle : bundles) {
                // A library needs no starting, and is resolved when a plugin imports from it.
                if (!bundle.getSymbolicName().endsWith(LIBRARY)
                        || bundle.getHeaders().get("Service-Component") != null
                        || bundle.getEntry("scenarios/") != null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the installation is damaged: " + e.getMessage(), e);
        }
    }

    private List<Bundle> install(Predicate<String> wanted) {
        List<Bundle> bundles = new ArrayList<>();
        for (String name : List.copyOf(waiting.keySet())) {
            if (wanted.test(name)) {
                Path jar = requireNonNull(waiting.remove(name));
                try {
                    bundles.add(context.installBundle("reference:" + jar.toUri()));
                } catch (BundleException e) {
                    throw new IllegalStateException("cannot install " + jar + ": " + e.getMessage(), e);
                }
            }
        }
        installed.addAll(bundles);
        return bundles;
    }
}
