package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Air;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/** Turns what a node knows of its links and its MAC into its {@link Reach}. */
public final class LinkView {
    /** The size of the paper's packets, which is assumed until the node has met one. */
    private static final int USUAL_BYTES = 512;

    private static final double NEWEST_PACKETS_WEIGHT = 1.0 / 16;

    /**
     * All that a reach follows from.
     *
     * @param unicastTimes of an exchange on each link, at the rate that the MAC would choose for it
     * @param orderTime on a perfect link; it is 0 without a handshake, and tells when the MAC has been swapped
     */
    private record Inputs(Links forward, Links reverse, int bytes, List<Long> unicastTimes, double orderTime) {}

    private final int self;
    private final Air air;
    private final HopRules rules;
    private final Function<Metric, Links> knowledge;
    private double meanBytes = Double.NaN;
    private @Nullable Inputs inputs;
    private @Nullable Reach reach;

    /** By the node's estimators. Where they know only one direction, the other is taken to be as good. */
    LinkView(Node node, HopRules rules) {
        this(node, rules, metric -> node.links(node.isEstimated(metric) ? metric : Metric.DELIVERY));
    }

    public LinkView(Node node, HopRules rules, Function<Metric, Links> knowledge) {
        self = node.id();
        air = node.air();
        this.rules = rules;
        this.knowledge = knowledge;
    }

    /** Times are for the mean size of the packets that the node has lately queued or overheard. */
    public void met(Packet packet) {
        meanBytes = Double.isNaN(meanBytes)
                ? packet.bytes()
                : meanBytes + NEWEST_PACKETS_WEIGHT * (packet.bytes() - meanBytes);
    }

    void heard(Frame frame) {
        Packet packet = frame.packet();
        if (packet != null) {
            met(packet);
        }
    }

    /** It is the same object until something changes. */
    public Reach reach() {
        Inputs present = presentInputs();
        if (reach == null || !present.equals(inputs)) {
            inputs = present;
            reach = reachFrom(present);
        }
        return reach;
    }

    private Inputs presentInputs() {
        Links forward = knowledge.apply(Metric.DELIVERY);
        double orderTime = rules.has(Repair.TWO_WAY) || rules.has(Repair.AIRTIME) ? air.orderTime(1, 1) : 0;
        if (orderTime == 0) {
            // With no handshake, candidates are free and answers are sure: the paper's costs are exact.
            return new Inputs(forward, Links.NONE, 0, List.of(), 0);
        }
        int bytes = Double.isNaN(meanBytes) ? USUAL_BYTES : (int) Math.round(meanBytes);
        Links reverse = rules.has(Repair.TWO_WAY) ? knowledge.apply(Metric.REVERSE_DELIVERY) : Links.NONE;
        List<Long> unicastTimes = new ArrayList<>(forward.size());
        for (int link = 0; link < forward.size(); link++) {
            unicastTimes.add(air.attemptTime(forward.neighbour(link), bytes));
        }
        return new Inputs(forward, reverse, bytes, unicastTimes, orderTime);
    }

    private Reach reachFrom(Inputs known) {
        boolean hasHandshake = known.orderTime() > 0;
        IntToDoubleFunction reverse = hasHandshake && rules.has(Repair.TWO_WAY) ? known.reverse()::to : neighbour -> 1;
        Links forward = known.forward();
        Links usable = forward.map(link -> {
            int neighbour = forward.neighbour(link);
            double chance = forward.value(link) * reverse.applyAsDouble(neighbour);
            return chance > 0 && !isBarred(neighbour) ? chance : Double.NaN;
        });
        if (hasHandshake && rules.has(Repair.AIRTIME)) {
            HopTimes times = new HopTimes(
                    air, known.bytes(), forward, reverse, known.unicastTimes(), rules.has(Repair.PLAIN_UNICAST));
            return new Reach(usable, new AirtimeSelection(times, rules.diversity(), rules.correlation()));
        }
        return new Reach(usable, new PartialDiversity(rules.diversity(), rules.correlation()));
    }

    private boolean isBarred(int neighbour) {
        return !rules.barred().isEmpty() && rules.barred().contains(new HopRules.Direction(self, neighbour));
    }
}
