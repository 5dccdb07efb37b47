package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Under DIVBAR all idle neighbours score alike. If only some can be candidates and it were always the same, a lone
 * packet would go back and forth over the best links for ever. So equals draw lots, weighted by their links' speed.
 */
final class Ties {
    private record Lot(Relay relay, double draw) {}

    private Ties() {}

    /**
     * As many relays of each score as were chosen, but drawn among all that have it. The destination is drawn first
     * with the ratio of its link's speed to the fastest equal's, and has the highest priority once it is drawn.
     *
     * @param exponential draws with a mean of 1
     */
    static Candidates redrawn(
            Candidates chosen, List<Relay> relays, int destination, Selection selection, DoubleSupplier exponential) {
        List<Lot> lots = new ArrayList<>(relays.size());
        for (Relay relay : relays) {
            boolean isSure = relay.node() == destination
                    && exponential.getAsDouble() >= StrictMath.log(slowness(relay, relays, selection));
            lots.add(new Lot(relay, isSure ? -1 : selection.alone(relay) * exponential.getAsDouble()));
        }
        lots.sort(Comparator.comparingDouble(Lot::draw));
        List<Relay> drawn = new ArrayList<>(chosen.size());
        for (Relay place : chosen.relays()) {
            int first = 0;
            while (lots.get(first).relay().cost() != place.cost()) {
                first++;
            }
            Relay winner = lots.remove(first).relay();
            drawn.add(winner.node() == destination ? 0 : drawn.size(), winner);
        }
        return new Candidates(drawn, 0);
    }

    /** How many times longer a hop to this relay takes than to the fastest of its equals. */
    private static double slowness(Relay relay, List<Relay> relays, Selection selection) {
        return selection.alone(relay)
                / relays.stream()
                        .filter(other -> other.cost() == relay.cost())
                        .mapToDouble(selection::alone)
                        .min()
                        .orElseThrow();
    }
}
