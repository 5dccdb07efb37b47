package org.hoplab.shell.osgi;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.report.Plotter;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Catalog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** What an experiment needs to know of the running product, beyond its plugins. It is looked up when it is asked for. */
public record RunningProduct(BundleContext context, StandardPlugins standard) {
    /** The framework property in which the launcher names the installation. */
    static final String HOME = "hoplab.home";

    /** The code of the runtime that a run's outcome depends on. */
    public Map<String, Catalog.Code> runtimeCode() {
        BundleHashes hashes = new BundleHashes();
        return Map.of(
                "runtime/api",
                hashes.codeOf(bundleOf(Plugin.class)),
                "runtime/engine",
                hashes.codeOf(bundleOf(Simulation.class)));
    }

    /** Whether a bundle is the framework, or one that the launcher took from the class path. */
    public boolean isRuntime(Bundle bundle) {
        return bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
                || bundle.getLocation().startsWith("connect:");
    }

    /** The API's packages with their versions. */
    public SortedMap<String, Version> apiPackages() {
        SortedMap<String, Version> packages = new TreeMap<>();
        for (BundleCapability export :
                bundleOf(Plugin.class).adapt(BundleWiring.class).getCapabilities(BundleRevision.PACKAGE_NAMESPACE)) {
            packages.put(packageOf(export), (Version) export.getAttributes().get(Constants.VERSION_ATTRIBUTE));
        }
        return packages;
    }

    /** Found by the shell's own wiring, since the runtime's bundles may share a class loader. */
    private Bundle bundleOf(Class<?> imported) {
        return context.getBundle().adapt(BundleWiring.class).getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                .filter(wire -> packageOf(wire.getCapability()).equals(imported.getPackageName()))
                .findFirst()
                .orElseThrow()
                .getProvider()
                .getBundle();
    }

    private static String packageOf(BundleCapability export) {
        return String.valueOf(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE));
    }

    /** In order of name. */
    public List<Paper> papers() {
        standard.startAll();
        return services(Paper.class).sorted(Comparator.comparing(Paper::name)).toList();
    }

    public List<Plotter> plotters() {
        standard.startAll("plotter-");
        return services(Plotter.class).toList();
    }

    /** The highest ranking first. */
    private <S> Stream<S> services(Class<S> contract) {
        try {
            return context.getServiceReferences(contract, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(context::getService)
                    .filter(Objects::nonNull);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The folder with {@code bin} and {@code lib}, which the launcher names. */
    public Path home() {
        return Path.of(requireNonNull(context.getProperty(HOME), "Hoplab was not started by its launcher"));
    }
}
