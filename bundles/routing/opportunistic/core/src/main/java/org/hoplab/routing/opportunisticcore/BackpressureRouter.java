package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.jspecify.annotations.Nullable;

/**
 * DIVBAR and E-DIVBAR as section IV-A of the D-ORCD paper has them. A node's score for a destination is its backlog,
 * and under E-DIVBAR its ETX on top. Its own is always the present one; its neighbours' are as they last advertised.
 */
public final class BackpressureRouter implements Router {
    private static final Parameter<Long> CYCLE = Parameter.of(
                    "cycle",
                    Options.INTERVAL,
                    "Tc: let advertisements take effect only this often; at once if left out")
            .optional();
    private static final Parameter<Integer> DIVERSITY = Options.DIVERSITY.orElse("unlimited");
    private static final Parameter<Integer> TTL = HopsLeft.TTL.orElse("255");

    public static final List<Parameter<?>> PARAMETERS = List.of(Options.ADVERTISE_INTERVAL, CYCLE, DIVERSITY, TTL);

    /** The backlogs above zero by destination, and under E-DIVBAR the node's ETX. */
    private record Pressure(Map<Integer, Integer> backlogs, Advertisement etx) implements Message {
        @Override
        public int bytes() {
            return etx.bytes() + 6 * backlogs.size();
        }
    }

    private final Node node;
    private final Options options;
    private final @Nullable VirtualTable etx;
    private final Pulse pulse;
    private final Map<Integer, Pressure> latest = new HashMap<>();
    private final Map<Integer, Pressure> inForce;
    private final Set<Integer> destinations = new HashSet<>();
    private @Nullable Solution ownEtx;

    private BackpressureRouter(Node node, Options options, boolean inCycles, boolean withEtx) {
        this.node = node;
        this.options = options;
        etx = withEtx ? new VirtualTable(node, options, new EtxRanking()) : null;
        inForce = inCycles ? new HashMap<>() : latest;
        pulse = new Pulse(node, options, this::pressure, () -> inForce.putAll(latest));
    }

    public static Function<Node, Router> configure(Settings settings, boolean withEtx) {
        long interval = settings.get(Options.ADVERTISE_INTERVAL);
        Optional<Long> cycle = settings.find(CYCLE);
        Options options = new Options(
                        interval, cycle.orElse(interval), settings.get(DIVERSITY), settings.get(TTL), true)
                .checked(settings);
        return node -> new BackpressureRouter(node, options, cycle.isPresent(), withEtx);
    }

    @Override
    public void start() {
        pulse.start();
    }

    private Pressure pressure() {
        Map<Integer, Integer> backlogs = new HashMap<>();
        destinations.removeIf(destination -> node.queue().size(destination) == 0);
        destinations.forEach(
                destination -> backlogs.put(destination, node.queue().size(destination)));
        if (etx == null) {
            return new Pressure(backlogs, Advertisement.EMPTY);
        }
        ownEtx = etx.solution();
        return new Pressure(backlogs, etx.advertisement());
    }

    @Override
    public void received(int neighbour, Message message) {
        Pressure pressure = (Pressure) message;
        latest.put(neighbour, pressure);
        if (etx != null) {
            etx.learn(neighbour, pressure.etx());
        }
    }

    @Override
    public void queued(Packet packet) {
        if (!HopsLeft.dropIfSpent(packet, node.queue())) {
            destinations.add(packet.destination());
        }
    }

    /** Equation (10): within the first class that can move, the destination with the steepest fall in backlog. */
    @Override
    public @Nullable Forwarding next(PacketQueue queue) {
        List<Packet> heads = queue.heads();
        if (heads.size() > 1) {
            Map<Integer, Integer> differentials = new HashMap<>();
            heads.forEach(head -> differentials.computeIfAbsent(head.destination(), this::leastDifferential));
            heads = heads.stream()
                    .sorted(Comparator.comparingInt(Packet::trafficClass)
                            .thenComparing(head -> differentials.getOrDefault(head.destination(), 0)))
                    .toList();
        }
        for (Packet head : heads) {
            Forwarding forwarding = forward(head);
            if (forwarding != null) {
                return forwarding;
            }
        }
        return null;
    }

    private int leastDifferential(int destination) {
        Links links = node.links(Metric.DELIVERY);
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < links.size(); i++) {
            Pressure pressure = inForce.get(links.neighbour(i));
            if (pressure != null) {
                least = Math.min(least, pressure.backlogs().getOrDefault(destination, 0));
            }
        }
        return least - node.queue().size(destination);
    }

    /** Equations (9) and (13). The node is a candidate too: with no neighbour below its own score, it keeps the packet. */
    @Override
    public @Nullable Forwarding forward(Packet packet) {
        double own = ownScore(packet.destination(), node.queue().size(packet.destination()));
        List<Relay> relays = relaysBelow(own, packet.destination());
        // In a fixed order among equals, a lone packet would go back and forth between the same two nodes.
        for (int i = relays.size() - 1; i > 0; i--) {
            Collections.swap(relays, i, node.random().below(i + 1));
        }
        return relays.isEmpty()
                ? null
                : HopsLeft.forward(packet, candidates(relays, own, packet.destination()), options.ttl());
    }

    private double ownScore(int destination, int backlog) {
        Ranking.Rank rank = ownEtx == null ? null : ownEtx.rank(destination);
        return backlog + (etx == null ? 0 : rank == null ? Double.NaN : rank.cost());
    }

    /** A destination's score is 0 and any other's at least that, so a destination that hears its packet takes it. */
    private List<Relay> relaysBelow(double own, int destination) {
        Links links = node.links(Metric.DELIVERY);
        List<Relay> relays = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            Pressure pressure = inForce.get(links.neighbour(i));
            if (pressure != null) {
                double distance = etx == null ? 0 : pressure.etx().costOf(destination);
                Relay relay = new Relay(
                        links.neighbour(i),
                        links.value(i),
                        pressure.backlogs().getOrDefault(destination, 0) + distance);
                if (relay.isCheaperThan(own)) {
                    relays.add(relay);
                }
            }
        }
        return relays;
    }

    /** Of more than M relays, those that give the greatest expected fall in score. */
    private Candidates candidates(List<Relay> relays, double own, int destination) {
        relays.sort(Comparator.comparingDouble(Relay::cost).thenComparing(relay -> relay.node() != destination));
        return relays.size() <= options.diversity()
                ? new Candidates(relays)
                : PartialDiversity.mostGainful(relays, own, options.diversity());
    }

    /** The score, and who could take a packet now. */
    @Override
    public Optional<Route> route(int destination) {
        int backlog = node.queue().size(destination);
        double withPacket = ownScore(destination, Math.max(backlog, 1));
        return Double.isNaN(withPacket)
                ? Optional.empty()
                : Optional.of(candidates(relaysBelow(withPacket, destination), withPacket, destination)
                        .asRoute(ownScore(destination, backlog)));
    }

    @Override
    public String explain(Forwarding choice) {
        int destination = choice.packet().destination();
        double own = ownScore(destination, node.queue().size(destination));
        List<Relay> below = relaysBelow(own, destination);
        return new Candidates(IntStream.range(0, choice.candidateCount())
                        .boxed()
                        .flatMap(rank -> below.stream().filter(relay -> relay.node() == choice.candidate(rank)))
                        .toList())
                .explain(etx == null ? "backlog" : "backlog plus ETX", own);
    }
}
