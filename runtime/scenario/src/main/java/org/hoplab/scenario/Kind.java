package org.hoplab.scenario;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.hoplab.api.Plugin;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.TopologyPlugin;
import org.hoplab.api.world.TrafficPlugin;

/** The kinds of plugin, in the order of a scenario's keys. */
public enum Kind {
    TOPOLOGY(TopologyPlugin.class),
    CHANNEL(ChannelPlugin.class),
    MAC(MacPlugin.class),
    ESTIMATOR(EstimatorPlugin.class),
    ROUTING(RoutingPlugin.class),
    MOBILITY(MobilityPlugin.class),
    TRAFFIC(TrafficPlugin.class);

    private final Class<? extends Plugin> contract;

    Kind(Class<? extends Plugin> contract) {
        this.contract = contract;
    }

    public static Kind of(Class<? extends Plugin> contract) {
        return Arrays.stream(values())
                .filter(kind -> kind.contract == contract)
                .findFirst()
                .orElseThrow();
    }

    public static Optional<Kind> named(String key) {
        return Arrays.stream(values()).filter(kind -> kind.key().equals(key)).findFirst();
    }

    public Class<? extends Plugin> contract() {
        return contract;
    }

    /** Its key in a scenario. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
