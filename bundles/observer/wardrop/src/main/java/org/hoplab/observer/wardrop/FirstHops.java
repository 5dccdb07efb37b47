package org.hoplab.observer.wardrop;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.hoplab.api.Scheduler;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Packet;
import org.hoplab.api.observer.ObservedPacket;
import org.hoplab.api.observer.Observer;

/**
 * Times each delivered packet from its first attempt at the source. The wait in the source's queue is left out: it is
 * the same for all first hops, and would make them look more alike than they are.
 */
final class FirstHops implements Observer {
    private static final int UNKNOWN = -1;

    private static final class Journey {
        long startedAt = UNKNOWN;
        int firstHop = UNKNOWN;
    }

    /** The mean delays of one flow's used and unused first hops. */
    private record Split(double largestShare, DoubleSummaryStatistics used, DoubleSummaryStatistics unused) {
        double slowestOverFastest() {
            return used.getMax() / used.getMin();
        }

        double unusedOverUsed() {
            return unused.getCount() == 0 || used.getCount() == 0 ? Double.NaN : unused.getMin() / used.getMax();
        }
    }

    private final Scheduler clock;
    private final double leastShare;
    private final Map<Long, Journey> journeys = new HashMap<>();

    /** By flow, then by first hop. */
    private final Map<Integer, Map<Integer, LongSummaryStatistics>> delays = new TreeMap<>();

    FirstHops(Scheduler clock, double leastShare) {
        this.clock = clock;
        this.leastShare = leastShare;
    }

    @Override
    public void generated(ObservedPacket packet) {
        if (packet.isMeasured()) {
            journeys.put(packet.id(), new Journey());
        }
    }

    @Override
    public void transmitted(Frame frame, long airtime) {
        Packet packet = frame.packet();
        Journey journey = packet == null ? null : journeys.get(packet.id());
        if (journey != null && journey.startedAt == UNKNOWN) {
            journey.startedAt = clock.now();
        }
    }

    @Override
    public void received(ObservedPacket packet) {
        Journey journey = journeys.get(packet.id());
        if (journey != null && journey.firstHop == UNKNOWN) {
            journey.firstHop = packet.node();
        }
    }

    @Override
    public void delivered(ObservedPacket packet) {
        Journey journey = journeys.remove(packet.id());
        if (journey != null && journey.startedAt != UNKNOWN) {
            delays.computeIfAbsent(packet.flow(), flow -> new TreeMap<>())
                    .computeIfAbsent(journey.firstHop, hop -> new LongSummaryStatistics())
                    .accept(clock.now() - journey.startedAt);
        }
    }

    @Override
    public void dropped(ObservedPacket packet, String reason) {
        journeys.remove(packet.id());
    }

    /** Each is that of the flow for which it is most extreme. */
    @Override
    public Map<String, Double> figures() {
        List<Split> splits =
                delays.values().stream().map(byHop -> split(byHop.values())).toList();
        return Map.of(
                "largestShare", extreme(splits, Split::largestShare, Math::max),
                "slowestOverFastest", extreme(splits, Split::slowestOverFastest, Math::max),
                "unusedOverUsed", extreme(splits, Split::unusedOverUsed, Math::min));
    }

    private Split split(Collection<LongSummaryStatistics> hops) {
        double packets = (double)
                hops.stream().mapToLong(LongSummaryStatistics::getCount).sum();
        DoubleSummaryStatistics used = new DoubleSummaryStatistics();
        DoubleSummaryStatistics unused = new DoubleSummaryStatistics();
        double largestShare = 0;
        for (LongSummaryStatistics hop : hops) {
            double share = (double) hop.getCount() / packets;
            largestShare = Math.max(largestShare, share);
            (share >= leastShare ? used : unused).accept(hop.getAverage());
        }
        return new Split(largestShare, used, unused);
    }

    private static double extreme(List<Split> splits, ToDoubleFunction<Split> figure, DoubleBinaryOperator choice) {
        return splits.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .reduce(choice)
                .orElse(Double.NaN);
    }
}
