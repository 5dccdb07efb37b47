package org.hoplab.routing.gibbscore;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hoplab.api.Time;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.gibbscore.Messages.Query;
import org.hoplab.routing.gibbscore.Messages.SourceRoute;

/**
 * Section IV-A: measures every flow's delay here while one flow runs, and again while it pauses. A delay is the time
 * from a packet's arrival to its departure, both by this node's clock, so the clocks need not agree. Without
 * {@code local-clocks} it runs from the previous node's time stamp to this node's, and includes their clocks' difference.
 */
final class DelayGauge implements Gauge {
    /** The delays of each flow's packets that arrived within a period. */
    private record Period(long from, long until, SortedMap<Integer, Delays> byFlow) {
        Period(long from, long until) {
            this(from, until, new TreeMap<>());
        }

        void add(Packet packet, long delay) {
            if (packet.arrivedAt() >= from && packet.arrivedAt() < until) {
                byFlow.computeIfAbsent(
                                packet.flow(), flow -> new Delays(packet.trafficClass(), new LongSummaryStatistics()))
                        .times
                        .accept(delay);
            }
        }
    }

    private record Delays(int trafficClass, LongSummaryStatistics times) {}

    private record Observation(Query query, Period with, Period without) {
        void add(Packet packet, long delay) {
            with.add(packet, delay);
            without.add(packet, delay);
        }
    }

    private final Node node;
    private final Options options;
    private final Predicate<Packet> wasHeld;
    private final List<Observation> observations = new ArrayList<>();

    /** Makes a gauge that leaves out the packets that {@code wasHeld}, whose delay is not the queue's doing. */
    DelayGauge(Node node, Options options, Predicate<Packet> wasHeld) {
        this.node = node;
        this.options = options;
        this.wasHeld = wasHeld;
    }

    /** The first quarter of the pause is left for the flow's last packets to pass. */
    @Override
    public void asked(Query query) {
        long pauseStart = node.now() + options.pause();
        Observation observation = new Observation(
                query,
                new Period(node.now(), pauseStart),
                new Period(pauseStart + options.pause() / 4, pauseStart + options.pause()));
        observations.add(observation);
        node.after(duration(query) + options.ring().netTraversal(), () -> observations.remove(observation));
    }

    @Override
    public long duration(Query query) {
        return (query.pauses() ? 2 : 1) * options.pause();
    }

    @Override
    public void departed(Packet packet, int neighbour, long sentAt) {
        if (!observations.isEmpty() && !wasHeld.test(packet)) {
            // The next node's measurement begins at the stamp, and the destination makes none.
            long until = options.repairs().localClocks() || neighbour == packet.destination() ? node.now() : sentAt;
            observations.forEach(observation -> observation.add(packet, until - since(packet)));
        }
    }

    private static long since(Packet packet) {
        return packet.header() instanceof SourceRoute route
                ? route.sentAt().orElse(packet.arrivedAt())
                : packet.arrivedAt();
    }

    /** Packets that are still here count with their wait so far: a starved flow has no others. */
    @Override
    public OptionalDouble repercussion(Query query) {
        Observation observation = observations.stream()
                .filter(each -> each.query.equals(query))
                .findFirst()
                .orElse(null);
        if (observation == null) {
            return OptionalDouble.empty();
        }
        observations.remove(observation);
        List<Packet> waiting =
                node.queue().packets().stream().filter(wasHeld.negate()).toList();
        waiting.forEach(packet -> observation.add(packet, node.now() - since(packet)));
        Delays own = observation.with.byFlow.get(query.flow());
        double ownDelay = own != null ? own.times.getAverage() : guess(waiting, query);
        double nanoseconds = query.user().weight() * ownDelay + (query.pauses() ? harmToOthers(observation) : 0);
        return OptionalDouble.of(nanoseconds / Time.MILLISECOND);
    }

    /** For a flow of which no packet came, or none found room: the longest wait here. */
    private double guess(List<Packet> waiting, Query query) {
        return (double) node.air().attemptTime(query.payload())
                + waiting.stream()
                        .mapToLong(packet -> node.now() - packet.arrivedAt())
                        .max()
                        .orElse(0);
    }

    /** The sum in (3). A flow cannot speed the others up, so a negative sum is noise. */
    private double harmToOthers(Observation observation) {
        double harm = 0;
        for (Map.Entry<Integer, Delays> flow : observation.with.byFlow.entrySet()) {
            Delays with = flow.getValue();
            Delays without = observation.without.byFlow.get(flow.getKey());
            if (flow.getKey() != observation.query.flow() && without != null) {
                harm += options.weight(with.trafficClass) * (with.times.getAverage() - without.times.getAverage());
            }
        }
        return Math.max(0, harm);
    }
}
