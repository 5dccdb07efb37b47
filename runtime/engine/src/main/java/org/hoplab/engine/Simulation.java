package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Position;
import org.hoplab.scenario.Action;
import org.hoplab.scenario.Change;
import org.hoplab.scenario.Event;
import org.hoplab.scenario.Outage;
import org.hoplab.scenario.PluginFault;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.Setup;

/** One run of a scenario. It can be advanced in any steps, looked at and changed in between, with the same outcome. */
public final class Simulation {
    private final Scenario scenario;
    private final Clock clock = new Clock();
    private final World world;
    private final Flows flows;
    private final Tables tables;
    private final Deque<Event> upcoming;
    private final History history = new History();
    private Setup setup;

    public Simulation(Scenario scenario) {
        this.scenario = scenario;
        world = new World(scenario, clock);
        flows = new Flows(world, scenario.seed());
        tables = new Tables(world);
        upcoming = new ArrayDeque<>(scenario.events());
        setup = scenario.setup();
        history.use(scenario.origins());
        history.use(setup.choices());
        flows.install(List.of(), setup.traffic());
        world.install(setup.layers(), () -> {});
    }

    public Scenario scenario() {
        return scenario;
    }

    public long now() {
        return clock.now();
    }

    /** The plugins in force. */
    public Setup setup() {
        return setup;
    }

    public History history() {
        return history;
    }

    /** The flows so far, in the order of the result. */
    public List<Flow> flows() {
        return flows.specs();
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

    /** Follows the next packet that is generated and wanted, until the journey is closed. */
    public Journey follow(Predicate<PacketEvent> wanted) {
        Journey journey = new Journey(world, wanted);
        world.ledger().follow(journey);
        return journey;
    }

    /** The data packets at a node, with those that its routing holds. */
    public int backlog(int node) {
        return world.station(node).queue().count();
    }

    /** All payload that has arrived, in the warm-up too. */
    public long deliveredBytes() {
        return world.ledger().deliveredBytes();
    }

    public boolean hasFailed(int node) {
        return world.hasFailed(node);
    }

    /** The true probability that each neighbour decodes a node's data frame. */
    public Links links(int node) {
        return world.truth().links(node, Metric.DELIVERY);
    }

    /** How far a data frame carries, if the channel in force can say. */
    public Optional<Channel.Ranges> ranges() {
        return world.channel().ranges(world.mac().dataRate());
    }

    /** The length of a slot, if the MAC in force is the slotted model. */
    public OptionalLong slot() {
        return world.mac().slot();
    }

    /** The neighbour that a node's table puts first for a destination. */
    public OptionalInt firstChoice(int node, int destination) {
        return tables.route(node, destination)
                .flatMap(route -> route.via().stream().findFirst())
                .map(scenario.topology()::idOf)
                .orElse(OptionalInt.empty());
    }

    /** The percentiles of the delay from 1 to 100; none if nothing arrived. */
    public List<Double> delayPercentilesMs() {
        return world.ledger().total().delayPercentilesMs();
    }

    /** Why the run is paused: a plugin in force has failed. A change that replaces it lets the run go on. */
    public Optional<PluginFault> fault() {
        return clock.fault();
    }

    /**
     * Runs all that is due before {@code end}, which may lie beyond the scenario's duration. The events at the very end
     * of the duration happen too, so that a saved session can end with one.
     *
     * @throws PluginFault a nanosecond after a plugin has failed, unless an event replaces it just then
     */
    public void advanceTo(long end) {
        if (end < now()) {
            throw new IllegalArgumentException("time does not run backwards");
        }
        while (true) {
            while (!upcoming.isEmpty()
                    && upcoming.getFirst().at() == now()
                    && (now() < end || end == scenario.duration() || fault().isPresent())) {
                apply(upcoming.removeFirst().action());
            }
            Optional<PluginFault> fault = fault();
            if (fault.isPresent()) {
                throw fault.get();
            }
            if (now() == end) {
                return;
            }
            clock.runUntil(
                    upcoming.isEmpty() ? end : Math.min(end, upcoming.getFirst().at()));
        }
    }

    /** Does something now, between two events. If that throws, nothing has changed. */
    public void apply(Action action) {
        if (action instanceof Change change) {
            Change.Outcome outcome = change.applyTo(setup);
            Setup next = outcome.setup();
            world.install(next.layers(), () -> flows.install(setup.traffic(), next.traffic()));
            setup = next;
            history.use(next.choices());
            history.add(new Event(now(), outcome.done()));
        } else if (action instanceof Outage outage) {
            outage.nodes().forEach(outage.fails() ? world::fail : world::recover);
            history.add(new Event(now(), action));
        }
    }

    public String fingerprint() {
        return world.ledger().fingerprint();
    }

    /** The scenario of a run that ends now, with the events that have happened. */
    public Scenario asRun() {
        return scenario.asRun(now(), history.events());
    }

    /** The figures as they would be if the run ended now. */
    public Result result() {
        Ledger ledger = world.ledger();
        return new Result(
                asRun(),
                ledger.fingerprint(),
                ledger.packets(world.stations().stream()
                        .flatMap(station -> station.queue().all())),
                ledger.total().goodputKbps(ledger.measuredTime()),
                ledger.total().delayMs(),
                ledger.stability(),
                ledger.hops(),
                ledger.transmissions(),
                ledger.airtime(),
                flows.results(),
                ledger.classes(),
                tables.figures(),
                world.globalKnowledge(),
                history.plugins());
    }

    /** Each node's table, for the destinations that traffic goes to. A node with no route has no entry. */
    public List<RouteEntry> routes() {
        int[] destinations =
                flows().stream().mapToInt(Flow::to).distinct().sorted().toArray();
        return world.stations().stream()
                .flatMap(station -> Arrays.stream(destinations)
                        .boxed()
                        .flatMap(destination -> tables.route(station.id(), destination).stream()))
                .toList();
    }

    /** The packets at each node by destination, those from the warm-up too. Empty queues have no entry. */
    public List<Backlog> backlogs() {
        List<Backlog> backlogs = new ArrayList<>();
        for (Station station : world.stations()) {
            SortedMap<Integer, Integer> counts = new TreeMap<>();
            station.queue().all().forEach(copy -> counts.merge(copy.destination(), 1, Integer::sum));
            counts.forEach((destination, packets) -> backlogs.add(
                    new Backlog(station.name(), world.station(destination).name(), packets)));
        }
        return backlogs;
    }

    /** The flows whose destination no chain of links reaches at present. */
    public List<Flow> flowsWithoutPath() {
        Reachability reachability = new Reachability(world.truth());
        return flows().stream()
                .filter(flow -> !reachability.hasPath(flow.from(), flow.to()))
                .toList();
    }
}
