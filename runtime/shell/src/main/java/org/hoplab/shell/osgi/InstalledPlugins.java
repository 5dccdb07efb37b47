package org.hoplab.shell.osgi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hoplab.api.Plugin;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.TopologyPlugin;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The plugin services that are registered at present. The references are dynamic, so no old plugin is kept alive. */
@Component(service = Catalog.class)
public final class InstalledPlugins implements Catalog {
    @Reference
    volatile List<TopologyPlugin> topologies = List.of();

    @Reference
    volatile List<ChannelPlugin> channels = List.of();

    @Reference
    volatile List<MacPlugin> macs = List.of();

    @Reference
    volatile List<EstimatorPlugin> estimators = List.of();

    @Reference
    volatile List<RoutingPlugin> routings = List.of();

    @Reference
    volatile List<MobilityPlugin> mobility = List.of();

    @Reference
    volatile List<TrafficPlugin> traffic = List.of();

    private final BundleHashes hashes = new BundleHashes();
    private final StandardPlugins standard;

    @Activate
    public InstalledPlugins(@Reference StandardPlugins standard) {
        this.standard = standard;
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
        List<Plugin> plugins = new ArrayList<>(
                switch (kind) {
                    case TOPOLOGY -> topologies;
                    case CHANNEL -> channels;
                    case MAC -> macs;
                    case ESTIMATOR -> estimators;
                    case ROUTING -> routings;
                    case MOBILITY -> mobility;
                    case TRAFFIC -> traffic;
                });
        plugins.sort(Comparator.comparing(Plugin::name));
        return plugins;
    }

    @Override
    public Code codeOf(Plugin plugin) {
        return hashes.codeOf(FrameworkUtil.getBundle(plugin.getClass()));
    }
}
