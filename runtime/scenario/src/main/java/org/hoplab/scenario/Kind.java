package org.hoplab.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hoplab.api.Plugin;
import org.hoplab.api.command.CommandPlugin;
import org.hoplab.api.energy.EnergyPlugin;
import org.hoplab.api.format.FormatPlugin;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.observer.ObserverPlugin;
import org.hoplab.api.queue.QueuePlugin;
import org.hoplab.api.rate.RateControlPlugin;
import org.hoplab.api.report.PanelPlugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.transport.CongestionPlugin;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.TopologyPlugin;
import org.hoplab.api.world.TrafficPlugin;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of plugin, in the order of a scenario's keys. A new kind is declared here alone: the catalog, listings,
 * completion, the schema and the loading of users' files all follow from this list.
 */
public enum Kind {
    TOPOLOGY(TopologyPlugin.class, Use.AT_START),
    CHANNEL(ChannelPlugin.class, Use.SWAPPED),
    MAC(MacPlugin.class, Use.SWAPPED),
    RATE(RateControlPlugin.class, Use.LOOKED_UP),
    QUEUE(QueuePlugin.class, Use.SWAPPED),
    ESTIMATOR(EstimatorPlugin.class, Use.SWAPPED, "estimator"),
    ROUTING(RoutingPlugin.class, Use.SWAPPED),
    MOBILITY(MobilityPlugin.class, Use.AT_START),
    TRAFFIC(TrafficPlugin.class, Use.SET, "traffic"),
    OBSERVER(ObserverPlugin.class, Use.SWAPPED, "observers"),
    COMMAND(CommandPlugin.class, Use.LOOKED_UP),
    FORMAT(FormatPlugin.class, Use.LOOKED_UP),
    PANEL(PanelPlugin.class, Use.LOOKED_UP),
    CONGESTION(CongestionPlugin.class, Use.LOOKED_UP),
    ENERGY(EnergyPlugin.class, Use.AT_START);

    /** How a plugin comes into use. */
    public enum Use {
        /** A key of the scenario chooses it for the whole run. */
        AT_START,
        /** A key of the scenario chooses it, and {@code set} can change it. */
        SET,
        /** A key of the scenario chooses it, and {@code set} or {@code swap} can change it. */
        SWAPPED,
        /** It has no key of its own: another plugin or the shell looks for it. */
        LOOKED_UP
    }

    private final Class<? extends Plugin> contract;
    private final Use use;
    private final @Nullable String listKey;

    Kind(Class<? extends Plugin> contract, Use use) {
        this(contract, use, null);
    }

    /** Declares a kind of which a scenario may have a list, under {@code listKey}. */
    Kind(Class<? extends Plugin> contract, Use use, @Nullable String listKey) {
        this.contract = contract;
        this.use = use;
        this.listKey = listKey;
    }

    public static Kind of(Class<? extends Plugin> contract) {
        return Arrays.stream(values())
                .filter(kind -> kind.contract == contract)
                .findFirst()
                .orElseThrow();
    }

    /** The kind with this {@link #key} or {@link #scenarioKey}. */
    public static Optional<Kind> named(String key) {
        return Arrays.stream(values())
                .filter(kind -> kind.key().equals(key) || kind.scenarioKey().equals(key))
                .findFirst();
    }

    /** The kinds that have a key in scenarios. */
    public static List<Kind> inScenarios() {
        return used(Use.AT_START, Use.SET, Use.SWAPPED);
    }

    public static List<Kind> used(Use... ways) {
        return Arrays.stream(values())
                .filter(kind -> List.of(ways).contains(kind.use))
                .toList();
    }

    public Class<? extends Plugin> contract() {
        return contract;
    }

    /** Its name in listings and in a plugin's id, such as {@code routing/dorcd}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the names of the standard bundles of this kind start with. */
    public String bundlePrefix() {
        return (this == COMMAND ? "tool" : key()) + "-";
    }

    public String scenarioKey() {
        return listKey == null ? key() : listKey;
    }

    /** Whether a scenario may have several. */
    public boolean isList() {
        return listKey != null;
    }
}
