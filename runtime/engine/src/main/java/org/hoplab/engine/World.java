package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Channel;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;
import org.hoplab.api.routing.Router;
import org.hoplab.scenario.Choice;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Layers;
import org.hoplab.scenario.PluginFault;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.Streams;
import org.jspecify.annotations.Nullable;

/** The nodes of a run and the plugins in force at them. */
final class World {
    private final Scenario scenario;
    private final Clock clock;
    private final Ledger ledger;
    private final List<Station> stations = new ArrayList<>();
    private final BitSet destinations = new BitSet();
    private final BitSet failed = new BitSet();

    /** The nodes that may have packets. Those that only hear a broadcast are then spared a look at their queues. */
    private final boolean[] occupied;

    private final Terrain terrain;
    private final Truth truth;
    private final Map<String, RandomStream[]> streams = new HashMap<>();
    private final SortedSet<String> globalKnowledge = new TreeSet<>();

    private @Nullable CaptureSink capture;
    private @Nullable Layers layers;
    private @Nullable ChannelHost wholeChannel;
    private @Nullable Channel channel;
    private @Nullable MacHost mac;
    private @Nullable Deployment<Router> routing;
    private List<Deployment<Estimator>> estimators = List.of();
    private Deployment<?>[] deployments = {};
    private final Map<Metric, Deployment<Estimator>> estimatorByMetric = new EnumMap<>(Metric.class);

    World(Scenario scenario, Clock clock) {
        this.scenario = scenario;
        this.clock = clock;
        ledger = new Ledger(clock, scenario.warmup());
        occupied = new boolean[scenario.topology().size()];
        truth = new Truth(this, scenario.topology().size());
        scenario.topology()
                .names()
                .forEach(name -> stations.add(new Station(
                        this, stations.size(), name, scenario.clocks().offsets().get(stations.size()))));

        terrain = new Terrain(clock, scenario, streams(Kind.CHANNEL.key()));
    }

    /**
     * Puts layers in force, keeping those that already are. Data packets stay where they are.
     *
     * @param onceCertain runs when nothing can be refused any more, and before a new routing starts
     */
    void install(Layers next, Runnable onceCertain) {
        List<Choice<?>> kept = layers == null ? List.of() : layers.all();
        Predicate<Choice<?>> isNew = choice -> kept.stream().noneMatch(choice::equals);
        replaceMedium(next, isNew);
        layers = next;
        onceCertain.run();
        List<Deployment<?>> before = List.of(deployments);
        deployEstimators(next.estimators());
        boolean newRouting = isNew.test(next.routing());
        if (newRouting) {
            routing = new Deployment<>(
                    this,
                    next.routing(),
                    next.routing().plugin().configure(next.routing().settings()));
            stations.forEach(Station::forgetRouting);
        }
        List<Deployment<?>> after = new ArrayList<>(estimators);
        after.add(routing());
        deployments = after.toArray(new Deployment<?>[0]);

        before.stream().filter(deployment -> !after.contains(deployment)).forEach(Deployment::close);
        clock.purge();
        stations.forEach(Station::purgeControl);
        after.stream().filter(deployment -> !before.contains(deployment)).forEach(Deployment::start);
        if (newRouting) {
            stations.forEach(Station::announceAll);
        }
        stations.forEach(Station::offer);
    }

    void fail(int node) {
        if (!failed.get(node)) {
            failed.set(node);
            hideFailedNodes();
            mac().fail(node);
            station(node).fail();
        }
    }

    void recover(int node) {
        failed.clear(node);
        hideFailedNodes();
        station(node).refill(0);
    }

    boolean isOccupied(int node) {
        return occupied[node];
    }

    void setOccupied(int node, boolean mayHavePackets) {
        occupied[node] = mayHavePackets;
    }

    boolean hasFailed(int node) {
        return failed.get(node);
    }

    private void hideFailedNodes() {
        channel = failed.isEmpty() ? wholeChannel : new LiveChannel(requireNonNull(wholeChannel), failed);
    }

    /** If the new channel or MAC cannot be made, the old ones stay. */
    private void replaceMedium(Layers next, Predicate<Choice<?>> isNew) {
        ChannelHost oldChannel = wholeChannel;
        MacHost oldMac = mac;
        if (isNew.test(next.channel())) {
            wholeChannel = new ChannelHost(clock, next.channel(), scenario.topology(), terrain);
            hideFailedNodes();
        }
        try {
            mac = isNew.test(next.mac()) ? new MacHost(this, next.mac(), oldMac) : oldMac;
        } catch (PluginFault e) {
            wholeChannel = oldChannel;
            hideFailedNodes();
            throw e;
        }
        if (oldChannel != null && isNew.test(next.channel())) {
            oldChannel.close();
        }
        if (oldMac != null && isNew.test(next.mac())) {
            oldMac.retire();
        }
    }

    private void deployEstimators(List<Choice<EstimatorPlugin>> choices) {
        List<Deployment<Estimator>> deployed = new ArrayList<>();
        estimatorByMetric.clear();
        for (Choice<EstimatorPlugin> choice : choices) {
            Deployment<Estimator> deployment = estimators.stream()
                    .filter(present -> present.choice().equals(choice))
                    .findFirst()
                    .orElseGet(
                            () -> new Deployment<>(this, choice, choice.plugin().configure(choice.settings())));
            deployed.add(deployment);
            choice.plugin().provides().forEach(metric -> estimatorByMetric.putIfAbsent(metric, deployment));
        }
        estimators = deployed;
    }

    /** A purpose's stream at each node. A plugin that is swapped in again goes on drawing where it stopped. */
    RandomStream[] streams(String purpose) {
        return streams.computeIfAbsent(
                purpose,
                key -> stations.stream()
                        .map(station -> Streams.of(scenario.seed(), key, station.name()))
                        .toArray(RandomStream[]::new));
    }

    Network truthFor(Choice<?> asking) {
        globalKnowledge.add(asking.id());
        return truth;
    }

    Terrain terrain() {
        return terrain;
    }

    Truth truth() {
        return truth;
    }

    List<String> globalKnowledge() {
        return List.copyOf(globalKnowledge);
    }

    Deployment<Estimator> estimatorOf(Metric metric) {
        Deployment<Estimator> estimator = estimatorByMetric.get(metric);
        if (estimator == null) {
            throw new IllegalStateException("no estimator provides " + metric + "; declare it in needs()");
        }
        return estimator;
    }

    void captureTo(CaptureSink sink) {
        capture = sink;
    }

    @Nullable
    CaptureSink capture() {
        return capture;
    }

    Clock clock() {
        return clock;
    }

    Ledger ledger() {
        return ledger;
    }

    List<Station> stations() {
        return stations;
    }

    Station station(int node) {
        return stations.get(node);
    }

    boolean isDestination(int node) {
        return destinations.get(node);
    }

    void addDestination(int node) {
        destinations.set(node);
    }

    Channel channel() {
        return requireNonNull(channel);
    }

    MacHost mac() {
        return requireNonNull(mac);
    }

    Deployment<Router> routing() {
        return requireNonNull(routing);
    }

    /** The estimators, then the routing. An array, because it is walked for every receiver of a frame. */
    Deployment<?>[] deployments() {
        return deployments;
    }
}
