package org.hoplab.shell.osgi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hoplab.scenario.Kind;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * The bundles in the installation's {@code lib/plugins}, named {@code KIND-NAME-VERSION.jar}. Each is started when it
 * is first asked for: starting all would take longer than many a run.
 */
@Component(service = StandardPlugins.class)
public final class StandardPlugins {
    private static final String LIBRARY = "-core";

    private final BundleContext context;

    /** Those not yet started, by their names without the version. */
    private final SortedMap<String, Path> waiting = new TreeMap<>();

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
        String bundle = kind.key() + "-" + name;
        if (waiting.containsKey(bundle)) {
            start(each -> each.equals(bundle) || (each.startsWith(kind.key() + "-") && each.endsWith(LIBRARY)));
        }
    }

    synchronized void start(Kind kind) {
        start(each -> each.startsWith(kind.key() + "-"));
    }

    public synchronized void startAll() {
        start(each -> true);
    }

    private void start(Predicate<String> wanted) {
        List<Bundle> bundles = install(wanted);
        try {
            for (Bundle bundle : bundles) {
                // A library needs no starting, and is resolved when a plugin imports from it.
                if (!bundle.getSymbolicName().endsWith(LIBRARY)
                        || bundle.getHeaders().get("Service-Component") != null
                        || bundle.getEntry("scenarios/") != null) {
                    start(bundle);
                }
            }
        } catch (BundleException e) {
            throw new IllegalStateException("the installation is damaged: " + e.getMessage(), e);
        }
    }

    private void start(Bundle bundle) throws BundleException {
        try {
            bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException needsALibraryOfAnotherKind) {
            startAll();
            bundle.start(Bundle.START_TRANSIENT);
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
        return bundles;
    }
}
