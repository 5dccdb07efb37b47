package org.hoplab.routing.opportunisticcore;

import java.util.Comparator;

/**
 * A neighbour as a way to one destination.
 *
 * @param delivery the probability that it hears this node
 * @param cost what it last advertised
 */
public record Relay(int node, double delivery, double cost) {
    /** The order of priority: cheapest first, and among equals the lowest id. */
    public static final Comparator<Relay> BY_COST =
            Comparator.comparingDouble(Relay::cost).thenComparingInt(Relay::node);

    /** Costs that differ by rounding alone are equal; otherwise two peers could each rank the other first. */
    public boolean isCheaperThan(double other) {
        return cost < other * (1 - 1e-12);
    }
}
