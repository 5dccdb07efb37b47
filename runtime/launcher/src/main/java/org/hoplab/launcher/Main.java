package org.hoplab.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Starts Felix with the bundles of the installation, hands the arguments to the shell bundle, and exits with its code. */
public final class Main {
    /** Gogo's own console would take over the terminal if it were started; only its classes are wanted. */
    private static final String NEVER_STARTED = "org.apache.felix.gogo.jline";

    private static final String ENTRY_POINT = "(hoplab.main=true)";

    private Main() {}

    public static void main(String[] arguments) {
        // No output depends on the locale, and in one with other digits Felix cannot even read Java's version.
        Locale.setDefault(Locale.ROOT);
        int code;
        try {
            code = launch(arguments);
        } catch (IOException | BundleException | InvalidSyntaxException | URISyntaxException | RuntimeException e) {
            System.err.println("hoplab: cannot start: " + e);
            if (List.of(arguments).contains("--debug")) {
                e.printStackTrace(System.err);
            }
            code = 1;
        }
        System.exit(code);
    }

    private static int launch(String[] arguments)
            throws IOException, BundleException, InvalidSyntaxException, URISyntaxException {
        // A cache of its own lets many instances run side by side, from a read-only installation too.
        Path cache = Files.createTempDirectory("hoplab");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(cache)));
        Path lib = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("bundles");
        ClassPathBundles connector = new ClassPathBundles();
        Framework felix = new Felix(
                Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        cache.toString(),
                        "felix.cache.locking",
                        "false",
                        // Handing such small problems to other threads takes longer than solving them.
                        "felix.resolver.parallelism",
                        "1",
                        // The shell says in one line why a component does not come up.
                        "ds.log.enabled",
                        Boolean.toString(List.of(arguments).contains("--debug")),
                        // New code is tried beside the old before it replaces it.
                        Constants.FRAMEWORK_BSNVERSION,
                        Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                        "hoplab.home",
                        lib.resolve("../..").normalize().toString()),
                connector);
        felix.start();
        BundleContext context = felix.getBundleContext();
        for (Bundle bundle : install(context, lib, connector)) {
            if (!NEVER_STARTED.equals(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        return entryPoint(context).applyAsInt(arguments);
    }

    private static List<Bundle> install(BundleContext context, Path folder, ClassPathBundles connector)
            throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                bundles.add(context.installBundle(connector.locationOf(jar)));
            }
        }
        return bundles;
    }

    @SuppressWarnings("unchecked") // The property marks the one service of this type.
    private static ToIntFunction<String[]> entryPoint(BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] found = context.getServiceReferences(ToIntFunction.class.getName(), ENTRY_POINT);
        if (found == null) {
            throw new IllegalStateException("the shell bundle did not come up");
        }
        return (ToIntFunction<String[]>) context.getService(found[0]);
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            System.err.println("hoplab: could not remove " + folder + ": " + e.getMessage());
        }
    }
}
