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
    public static final Candidates NONE = new Candidates(List.of(), 0);

    private final Relay[] relays;
    private final double correlation;
    private final double success;
    private final double downstream;
    private final double rate;

    Candidates(List<Relay> byPriority, double correlation) {
        this(byPriority, byPriority.size(), correlation);
    }

    /** The first so many of these. */
    Candidates(List<Relay> byPriority, int count, double correlation) {
        this.correlation = correlation;
        relays = new Relay[count];
        Hearing hearing = Hearing.byNobody(correlation);
        double heard = 0;
        double sum = 0;
        for (int rank = 0; rank < count; rank++) {
            Relay relay = byPriority.get(rank);
            double firstToHear = hearing.onlyBy(relay);
            sum += firstToHear * relay.cost();
            heard += firstToHear;
            hearing = hearing.with(relay);
            relays[rank] = relay;
        }
        success = heard;
        downstream = sum / heard;
        rate = heard;
    }

    private Candidates(Candidates same, double rate) {
        relays = same.relays;
        correlation = same.correlation;
        success = same.success;
        downstream = same.downstream;
        this.rate = rate;
    }

    /** The same, if passing a packet on takes so many slots in place of one for each attempt. */
    Candidates taking(double slots) {
        return new Candidates(this, 1 / slots);
    }

    public List<Relay> relays() {
        return List.of(relays);
    }

    public Relay relay(int rank) {
        return relays[rank];
    }

    /** Equation (5): the probability that at least one candidate hears a frame. */
    double success() {
        return success;
    }

    /** The packets passed on in a slot: the paper's P, unless costs go by airtime. */
    public double rate() {
        return rate;
    }

    /** Equations (4) and (6): the expected cost of the best candidate to hear a frame, given that one does. */
    public double downstream() {
        return downstream;
    }

    /** The slots it takes to send {@code packets} to these candidates, and then the cost from there on. */
    public double cost(double packets) {
        return size() == 0 ? Double.POSITIVE_INFINITY : packets / rate + downstream;
    }

    /** By how much a packet's score is expected to fall in a slot, if it is {@code own} here. */
    double fallFrom(double own) {
        return rate * (own - downstream);
    }

    /** As {@link #downstream}, for another figure of the relays. */
    double mean(ToDoubleFunction<Relay> figure) {
        Hearing hearing = Hearing.byNobody(correlation);
        double sum = 0;
        for (Relay relay : relays) {
            sum += hearing.onlyBy(relay) * figure.applyAsDouble(relay);
            hearing = hearing.with(relay);
        }
        return sum / success;
    }

    public int size() {
        return relays.length;
    }

    Candidates with(Relay relay) {
        List<Relay> more = new ArrayList<>(Arrays.asList(relays));
        Relay.insertByCost(relay, more);
        return new Candidates(more, correlation);
    }

    public Candidates withoutLast() {
        return new Candidates(Arrays.asList(relays), size() - 1, correlation);
    }

    boolean has(int node) {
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
