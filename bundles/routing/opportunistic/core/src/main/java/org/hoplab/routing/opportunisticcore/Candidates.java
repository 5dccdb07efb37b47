package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hoplab.api.routing.Route;
import org.jspecify.annotations.Nullable;

/** The relays that may take a packet, in order of priority. Equation numbers are those of the D-ORCD paper. */
public final class Candidates {
    public static final Candidates NONE = new Candidates(List.of());

    private final Relay[] relays;
    private final double success;
    private final double downstream;

    public Candidates(List<Relay> relays) {
        this(relays, relays.size());
    }

    /** The first so many of these. */
    public Candidates(List<Relay> byPriority, int count) {
        relays = new Relay[count];
        double heard = 0;
        double sum = 0;
        for (int rank = 0; rank < count; rank++) {
            Relay relay = byPriority.get(rank);
            double firstToHear = relay.delivery() * (1 - heard);
            sum += firstToHear * relay.cost();
            heard += firstToHear;
            relays[rank] = relay;
        }
        success = heard;
        downstream = sum / heard;
    }

    public List<Relay> relays() {
        return List.of(relays);
    }

    public Relay relay(int rank) {
        return relays[rank];
    }

    /** Equation (5): the probability that at least one candidate hears a frame. */
    public double success() {
        return success;
    }

    /** Equations (4) and (6): the expected cost of the best candidate to hear a frame, given that one does. */
    public double downstream() {
        return downstream;
    }

    /** The slots it takes to send {@code packets} to these candidates, and then the cost from there on. */
    public double cost(double packets) {
        return size() == 0 ? Double.POSITIVE_INFINITY : packets / success() + downstream();
    }

    public int size() {
        return relays.length;
    }

    public Candidates with(Relay relay) {
        List<Relay> more = new ArrayList<>(Arrays.asList(relays));
        Relay.insertByCost(relay, more);
        return new Candidates(more);
    }

    /** With further relays, cheapest first, for as long as there is room and they cost less than the node then does. */
    public Candidates filledFrom(List<Relay> byCost, int limit, ToDoubleFunction<Candidates> ownCost) {
        Candidates filled = this;
        for (Relay relay : byCost) {
            if (filled.size() < limit && !has(relay.node())) {
                if (!relay.isCheaperThan(ownCost.applyAsDouble(filled))) {
                    break;
                }
                filled = filled.with(relay);
            }
        }
        return filled;
    }

    private boolean has(int node) {
        for (Relay relay : relays) {
            if (relay.node() == node) {
                return true;
            }
        }
        return false;
    }

    public Route asRoute(double cost) {
        return Route.of(cost, nodes());
    }

    /** Why these were chosen, by a node whose own {@code measure} is {@code own}. */
    public String explain(String measure, double own) {
        return String.format(Locale.ROOT, "%s %.2f here; there ", measure, own)
                + Arrays.stream(relays)
                        .map(relay -> String.format(Locale.ROOT, "%.2f (p %.2f)", relay.cost(), relay.delivery()))
                        .collect(Collectors.joining(", "));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Candidates set && Arrays.equals(relays, set.relays);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(relays);
    }

    int[] nodes() {
        int[] nodes = new int[size()];
        Arrays.setAll(nodes, rank -> relays[rank].node());
        return nodes;
    }
}
