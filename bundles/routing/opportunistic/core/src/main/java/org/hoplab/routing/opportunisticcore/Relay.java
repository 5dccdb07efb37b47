package org.hoplab.routing.opportunisticcore;

import java.util.List;

/**
 * A neighbour as a way to one destination.
 *
 * @param delivery the probability that it hears this node and, where that counts, is heard in return
 * @param cost what it last advertised, as is {@code hops}
 */
public record Relay(int node, double delivery, double cost, int hops) {
    /** A relay whose hops do not matter. */
    public Relay(int node, double delivery, double cost) {
        this(node, delivery, cost, 0);
    }

    /** Puts a relay into a list that is in order of priority: cheapest first, and among equals the lowest id. */
    public static void insertByCost(Relay relay, List<Relay> byCost) {
        int place = byCost.size();
        while (place > 0 && relay.precedes(byCost.get(place - 1))) {
            place--;
        }
        byCost.add(place, relay);
    }

    /** The relays that cost less than that. */
    static List<Relay> cheaperThan(double cost, List<Relay> byCost) {
        int count = 0;
        while (count < byCost.size() && byCost.get(count).isCheaperThan(cost)) {
            count++;
        }
        return byCost.subList(0, count);
    }

    private boolean precedes(Relay other) {
        return cost < other.cost || (cost == other.cost && node < other.node);
    }

    /** Costs that differ by rounding alone are equal; otherwise two peers could each rank the other first. */
    public boolean isCheaperThan(double other) {
        return cost < other * (1 - 1e-12);
    }
}
