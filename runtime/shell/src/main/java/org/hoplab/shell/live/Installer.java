package org.hoplab.shell.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Plugin;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.shell.osgi.RunningProduct;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Turns users' files into active bundles. New code is installed beside the old, and replaces it only once it has been
 * seen to work. Each method that fails throws an {@link InputException} that starts with the file.
 */
final class Installer {
    /** A file's bundle, from a private copy of its jar. */
    record Staged(Path file, Path jar, Bundle bundle) {}

    private record Offer(Kind kind, Plugin plugin) {}

    private final RunningProduct product;
    private final BundleContext context;
    private final Catalog catalog;
    private final Predicate<String> isReservedCommand;
    private final Map<Path, Staged> active = new TreeMap<>();
    private final List<Staged> retired = new ArrayList<>();
    private int copies;

    /** The owner of each class that was asked for, by its name. It is forgotten whenever code comes. */
    private final Map<String, Optional<LivePlugins.Owner>> owners = new ConcurrentHashMap<>();

    private volatile boolean hasLoaded;

    Installer(RunningProduct product, Catalog catalog, Predicate<String> isReservedCommand) {
        this.isReservedCommand = isReservedCommand;
        this.product = product;
        context = product.context();
        this.catalog = catalog;
    }

    static Path locate(Path file) {
        return file.toAbsolutePath().normalize();
    }

    Staged stage(Path file) {
        String name = file.getFileName().toString();
        Path jar = context.getDataFile(++copies + "-" + name.replaceAll("[^\\w.-]|(?i)\\.(jar|java)$", "") + ".jar")
                .toPath();
        try {
            if (name.toLowerCase(Locale.ROOT).endsWith(".java")) {
                SourceBundle.write(file, product, jar);
            } else {
                JarCheck.copy(file, jar);
            }
            return new Staged(file, jar, context.installBundle("reference:" + jar.toUri()));
        } catch (IOException | BundleException e) {
            discard(jar);
            throw new InputException(
                    file + ": " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        } catch (InputException e) {
            discard(jar);
            throw e;
        }
    }

    Bundle activate(Staged fresh) {
        hasLoaded = true;
        owners.clear();
        Staged old = active.get(fresh.file());
        Optional<String> problem = start(fresh.bundle())
                .or(() -> PluginCheck.problem(context, fresh.bundle()))
                .or(() -> nameClash(fresh.bundle(), old));
        if (problem.isPresent()) {
            uninstall(fresh);
            throw new InputException(fresh.file() + ": " + problem.get());
        }
        active.put(fresh.file(), fresh);
        if (old != null) {
            retire(old);
        }
        return fresh.bundle();
    }

    private Optional<String> start(Bundle bundle) {
        Requirements requirements = new Requirements(wiring(), product.apiPackages());
        if (requirements.unmet(bundle).isPresent()) {
            product.standard().installLibrariesOf(bundle);
        }
        if (requirements.unmet(bundle).isPresent()) {
            product.standard().startAll();
        }
        Optional<String> unmet = requirements.unmet(bundle);
        try {
            if (unmet.isEmpty()) {
                bundle.start();
            }
            return unmet;
        } catch (BundleException e) {
            return Optional.of(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
                            .replaceAll("(?s) Unresolved requirements:.*", ""));
        }
    }

    private Optional<String> nameClash(Bundle fresh, @Nullable Staged old) {
        for (Offer own : offersOf(fresh)) {
            if (own.kind() == Kind.COMMAND
                    && isReservedCommand.test(own.plugin().name())) {
                return Optional.of(
                        "duplicate name: the command '" + own.plugin().name() + "' is Hoplab's own");
            }
            Optional<Plugin> twin = catalog.named(own.kind(), own.plugin().name()).stream()
                    .filter(other -> !other.equals(own.plugin()) && (old == null || !isFrom(other, old.bundle())))
                    .findFirst();
            if (twin.isPresent()) {
                return Optional.of("duplicate name: the " + own.kind().key() + " '"
                        + own.plugin().name() + "' already comes " + origin(twin.get()));
            }
        }
        return Optional.empty();
    }

    private List<Offer> offersOf(Bundle bundle) {
        List<Offer> offers = new ArrayList<>();
        ServiceReference<?>[] services = bundle.getState() == Bundle.ACTIVE ? bundle.getRegisteredServices() : null;
        for (int i = 0; services != null && i < services.length; i++) {
            Object service = context.getService(services[i]);
            Stream.of(Kind.values())
                    .filter(kind -> kind.contract().isInstance(service))
                    .forEach(kind -> offers.add(new Offer(kind, (Plugin) service)));
            context.ungetService(services[i]);
        }
        return offers;
    }

    private String origin(Plugin plugin) {
        return active.values().stream()
                .filter(entry -> isFrom(plugin, entry.bundle()))
                .findFirst()
                .map(entry -> "from " + entry.file())
                .orElseGet(() -> "with the bundle "
                        + FrameworkUtil.getBundle(plugin.getClass()).getSymbolicName());
    }

    private static boolean isFrom(Plugin plugin, Bundle bundle) {
        return bundle.equals(FrameworkUtil.getBundle(plugin.getClass()));
    }

    /** Such as {@code routing/mine}, for messages. */
    String pluginsOf(Bundle bundle) {
        String ids = offersOf(bundle).stream()
                .map(offer -> offer.kind().key() + "/" + offer.plugin().name())
                .collect(Collectors.joining(", "));
        return ids.isEmpty() ? bundle.getSymbolicName() : ids;
    }

    boolean hasLoaded() {
        return hasLoaded;
    }

    Optional<LivePlugins.Owner> ownerOf(String className) {
        return owners.computeIfAbsent(
                className,
                name -> Stream.of(context.getBundles())
                        .filter(bundle -> !product.isRuntime(bundle)
                                && bundle.getState() != Bundle.UNINSTALLED
                                && bundle.getEntry(name.replace('.', '/') + ".class") != null)
                        .max(Comparator.naturalOrder())
                        .map(bundle -> new LivePlugins.Owner(
                                pluginsOf(bundle), !product.standard().has(bundle))));
    }

    Optional<Path> fileOf(Bundle bundle) {
        return active.values().stream()
                .filter(entry -> entry.bundle().equals(bundle))
                .map(Staged::file)
                .findFirst();
    }

    boolean isRetired(Bundle bundle) {
        return retired.stream().anyMatch(old -> old.bundle().equals(bundle));
    }

    boolean has(Path file) {
        return active.containsKey(file);
    }

    /** Returns what the file had offered, if it was loaded. */
    Optional<String> remove(Path file) {
        Optional<Staged> gone = Optional.ofNullable(active.remove(file));
        Optional<String> plugins = gone.map(entry -> pluginsOf(entry.bundle()));
        gone.ifPresent(this::retire);
        return plugins;
    }

    /** A plugin's bundle stays until no run needs its classes. A library goes at once, so that its users are rewired. */
    private void retire(Staged old) {
        try {
            BundleWiring wiring = old.bundle().adapt(BundleWiring.class);
            if (wiring == null
                    || !wiring.getCapabilities(BundleRevision.PACKAGE_NAMESPACE).isEmpty()) {
                uninstall(old);
            } else {
                old.bundle().stop();
                retired.add(old);
            }
        } catch (BundleException e) {
            throw new InputException(old.file() + ": its old code does not stop: " + e.getMessage());
        }
    }

    void release(Collection<? extends Plugin> inUse) {
        List<Staged> unused = retired.stream()
                .filter(old -> inUse.stream().noneMatch(plugin -> isFrom(plugin, old.bundle())))
                .toList();
        retired.removeAll(unused);
        unused.forEach(this::uninstall);
    }

    List<Path> jars() {
        return active.values().stream()
                .filter(entry -> entry.bundle().getState() == Bundle.ACTIVE)
                .map(Staged::jar)
                .toList();
    }

    private void uninstall(Staged entry) {
        try {
            if (entry.bundle().getState() != Bundle.UNINSTALLED) {
                entry.bundle().uninstall();
            }
            CountDownLatch refreshed = new CountDownLatch(1);
            wiring().refreshBundles(List.of(entry.bundle()), event -> refreshed.countDown());
            refreshed.await();
        } catch (BundleException e) {
            throw new InputException(entry.file() + ": it cannot be uninstalled: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        discard(entry.jar());
    }

    private static void discard(Path jar) {
        // One that stays goes with the framework's storage.
        jar.toFile().delete();
    }

    private FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }
}
