package org.hoplab.shell.osgi;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.engine.Connectivity;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.util.tracker.ServiceTracker;

/** The plugin services that are registered at present. One that is gone is not kept alive. */
@Component(service = Catalog.class)
public final class InstalledPlugins implements Catalog {
    private final Map<Kind, ServiceTracker<Plugin, Plugin>> trackers = new EnumMap<>(Kind.class);
    private final BundleHashes hashes = new BundleHashes();
    private final StandardPlugins standard;

    @Activate
    public InstalledPlugins(BundleContext context, @Reference StandardPlugins standard) {
        this.standard = standard;
        for (Kind kind : Kind.values()) {
            trackers.put(kind, new ServiceTracker<>(context, kind.contract().getName(), null));
        }
        trackers.values().forEach(ServiceTracker::open);
    }

    @Deactivate
    void close() {
        trackers.values().forEach(ServiceTracker::close);
    }

    @Override
    public List<Plugin> plugins(Kind kind) {
        standard.start(kind);
        return registered(kind);
    }

    @Override
    public List<Plugin> named(Kind kind, String name) {
        standard.start(kind, name);
        return registered(kind).stream()
                .filter(plugin -> plugin.name().equals(name))
                .toList();
    }

    private List<Plugin> registered(Kind kind) {
        return Stream.of(requireNonNull(trackers.get(kind)).getServices(new Plugin[0]))
                .sorted(Comparator.comparing(Plugin::name))
                .toList();
    }

    @Override
    public boolean isConnected(Scenario scenario) {
        return Connectivity.holdsIn(scenario);
    }

    @Override
    public Code codeOf(Plugin plugin) {
        return hashes.codeOf(FrameworkUtil.getBundle(plugin.getClass()));
    }
}
