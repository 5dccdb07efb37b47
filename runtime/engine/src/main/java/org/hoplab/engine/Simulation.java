package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hoplab.api.InputException;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Position;
import org.hoplab.scenario.Action;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Choice;
import org.hoplab.scenario.Event;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Layers;
import org.hoplab.scenario.Outage;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.Streams;
import org.hoplab.scenario.Swap;
import org.hoplab.scenario.text.Quantities;
import org.jspecify.annotations.Nullable;

/** One run of a scenario. It can be advanced in any steps, looked at and changed in between, with the same outcome. */
public final class Simulation {
    private final Scenario scenario;
    private final Clock clock = new Clock();
    private final World world;
    private final List<FlowSource> flows = new ArrayList<>();
    private final Deque<Event> upcoming;
    private final List<Event> happened = new ArrayList<>();
    private final SortedMap<String, Catalog.Code> plugins = new TreeMap<>();
    private @Nullable PluginFault fault;

    public Simulation(Scenario scenario) {
        this.scenario = scenario;
        world = new World(scenario, clock);
        upcoming = new ArrayDeque<>(scenario.events());
        note(scenario.origins());
        note(scenario.traffic());
        openFlows();
        guarded(() -> install(scenario.layers()));
    }

    private void openFlows() {
        List<String> names = scenario.topology().names();
        Map<List<Integer>, Integer> flowsByPair = new HashMap<>();
        for (Flow flow : scenario.flows()) {
            // Named by its ends rather than its index, a flow keeps its arrivals when others are added.
            int nth = flowsByPair.merge(List.of(flow.from(), flow.to()), 1, Integer::sum);
            RandomStream random = Streams.of(
                    scenario.seed(),
                    Kind.TRAFFIC.key(),
                    names.get(flow.from()),
                    names.get(flow.to()),
                    Integer.toString(nth));
            flows.add(new FlowSource(
                    clock,
                    flows.size(),
                    flow,
                    random,
                    world.station(flow.from()),
                    world.ledger().tallyOfClass(flow.trafficClass())));
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    public long now() {
        return clock.now();
    }

    /** Where a node is now, if the topology has positions. */
    public Optional<Position> position(int node) {
        return scenario.topology().positions().isEmpty()
                ? Optional.empty()
                : Optional.of(world.terrain().position(node));
    }

    /** From now on passes on the frames that an 802.11 MAC puts on the air. */
    public void captureTo(CaptureSink sink) {
        world.captureTo(sink);
    }

    /** From now on reports each step of each data packet. The observer must not throw: a plugin would be blamed. */
    public void observe(Consumer<PacketEvent> observer) {
        world.ledger().observe(observer);
    }

    /** The data packets at a node, with those that its routing holds. */
    public int backlog(int node) {
        return world.station(node).queue().count();
    }

    public boolean hasFailed(int node) {
        return world.hasFailed(node);
    }

    /** The true probability that each neighbour decodes a node's data frame. */
    public Links links(int node) {
        return world.truth().links(node, Metric.DELIVERY);
    }

    /** The length of a slot, if the MAC in force is the slotted model. */
    public OptionalLong slot() {
        return world.mac().slot();
    }

    /** The neighbour that a node's table puts first for a destination. */
    public OptionalInt firstChoice(int node, int destination) {
        List<Integer> via = new ArrayList<>();
        guarded(() -> world.station(node)
                .router()
                .call(router -> router.route(destination).ifPresent(route -> via.addAll(route.via()))));
        return via.isEmpty() || world.hasFailed(node) ? OptionalInt.empty() : OptionalInt.of(via.get(0));
    }

    /** The percentiles of the delay from 1 to 100; none if nothing arrived. */
    public List<Double> delayPercentilesMs() {
        return world.ledger().total().delayPercentilesMs();
    }

    /** The plugins in force. */
    public Layers layers() {
        return world.layers();
    }

    /** Runs all that is due before {@code end}, which may lie beyond the scenario's duration. */
    public void advanceTo(long end) {
        if (end < now()) {
            throw new IllegalArgumentException("time does not run backwards");
        }
        while (!upcoming.isEmpty() && upcoming.getFirst().at() < end) {
            guarded(() -> clock.runUntil(upcoming.getFirst().at()));
            apply(upcoming.removeFirst().action());
        }
        guarded(() -> clock.runUntil(end));
    }

    /** Does something now, between two events. If it is refused with an {@link InputException}, nothing has changed. */
    public void apply(Action action) {
        if (action instanceof Swap swap) {
            Layers next = swap.applyTo(layers());
            guarded(() -> install(next));
        } else if (action instanceof Outage outage) {
            guarded(() -> outage.nodes().forEach(outage.fails() ? world::fail : world::recover));
        }
        happened.add(new Event(now(), action));
    }

    private void install(Layers layers) {
        note(layers.all());
        world.install(layers);
    }

    private void note(List<? extends Choice<?>> used) {
        used.forEach(choice -> plugins.put(choice.id(), choice.code()));
    }

    /** The figures as they would be if the run ended now. */
    public Result result() {
        refuseAfterFault();
        Ledger ledger = world.ledger();
        List<String> names = scenario.topology().names();
        long time = ledger.measuredTime();
        List<Result.FlowResult> byFlow = flows.stream()
                .map(flow -> new Result.FlowResult(
                        names.get(flow.spec().from()),
                        names.get(flow.spec().to()),
                        flow.spec().trafficClass(),
                        flow.tally().generatedCount(),
                        flow.tally().deliveredCount(),
                        flow.tally().goodputKbps(time),
                        flow.tally().delayMs(),
                        flow.admission().result()))
                .toList();
        return new Result(
                scenario.asRun(now(), happened),
                ledger.fingerprint(),
                ledger.packets(world.stations().stream()
                        .flatMap(station -> station.queue().all())),
                ledger.total().goodputKbps(time),
                ledger.total().delayMs(),
                ledger.stability(),
                ledger.hops(),
                ledger.transmissions(),
                ledger.airtime(),
                byFlow,
                ledger.classes(),
                protocolFigures(),
                world.globalKnowledge(),
                plugins);
    }

    private SortedMap<String, Result.Spread> protocolFigures() {
        Map<String, DoubleSummaryStatistics> byName = new HashMap<>();
        guarded(() -> {
            for (Deployment<?> deployment : world.deployments()) {
                for (Station station : world.stations()) {
                    deployment
                            .at(station.id())
                            .call(agent -> agent.figures().forEach((name, value) -> {
                                if (Double.isFinite(value)) {
                                    byName.computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                                            .accept(value);
                                }
                            }));
                }
            }
        });
        SortedMap<String, Result.Spread> figures = new TreeMap<>();
        byName.forEach((name, values) ->
                figures.put(name, new Result.Spread(values.getAverage(), values.getMax(), values.getSum())));
        return figures;
    }

    /** Each node's table, for the destinations that traffic goes to. A node with no route has no entry. */
    public List<RouteEntry> routes() {
        List<String> names = scenario.topology().names();
        int[] destinations =
                scenario.flows().stream().mapToInt(Flow::to).distinct().sorted().toArray();
        List<RouteEntry> entries = new ArrayList<>();
        guarded(() -> {
            for (Station station : world.stations()) {
                for (int destination : destinations) {
                    if (destination != station.id() && !world.hasFailed(station.id())) {
                        station.router()
                                .call(router -> router.route(destination)
                                        .ifPresent(route -> entries.add(new RouteEntry(
                                                station.name(),
                                                names.get(destination),
                                                route.cost(),
                                                route.via().stream()
                                                        .map(names::get)
                                                        .toList(),
                                                route.shares()))));
                    }
                }
            }
        });
        return entries;
    }

    /** The packets at each node by destination, those from the warm-up too. Empty queues have no entry. */
    public List<Backlog> backlogs() {
        List<String> names = scenario.topology().names();
        List<Backlog> backlogs = new ArrayList<>();
        for (Station station : world.stations()) {
            SortedMap<Integer, Integer> counts = new TreeMap<>();
            station.queue().all().forEach(copy -> counts.merge(copy.destination(), 1, Integer::sum));
            counts.forEach((destination, packets) ->
                    backlogs.add(new Backlog(station.name(), names.get(destination), packets)));
        }
        return backlogs;
    }

    /** The flows whose destination no chain of links reaches at present. */
    public List<Flow> flowsWithoutPath() {
        Reachability reachability = new Reachability(world.truth());
        return scenario.flows().stream()
                .filter(flow -> !reachability.hasPath(flow.from(), flow.to()))
                .toList();
    }

    private void guarded(Runnable work) {
        refuseAfterFault();
        try {
            work.run();
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            Scope culprit = clock.running;
            if (culprit == null) {
                throw e;
            }
            fault = new PluginFault(culprit.name() + " failed at " + Quantities.formatTime(now()) + ": " + e, e);
            throw fault;
        }
    }

    /** A fault strikes in the middle of an event, so nothing after it can be trusted. */
    private void refuseAfterFault() {
        if (fault != null) {
            throw new PluginFault("this run has ended: " + fault.getMessage(), fault);
        }
    }
}
