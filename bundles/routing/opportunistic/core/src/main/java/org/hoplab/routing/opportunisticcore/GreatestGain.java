package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.List;

/**
 * The search for the set of at most M relays that maximises the sum of {@code w_k (trial - V_k)}, where w_k is the
 * chance that k is the first to hear. On independent links it is dynamic programming. On correlated ones it is branch
 * and bound, with that programme's table as a part of the bound.
 */
final class GreatestGain {
    private final List<Relay> byCost;
    private final double trial;
    private final int limit;

    /** See {@link #independentGain}. */
    private final double[] table;

    private List<Relay> best = List.of();
    private double bestGain;

    private GreatestGain(List<Relay> byCost, double trial, int limit) {
        this.byCost = byCost;
        this.trial = trial;
        this.limit = limit;
        table = new double[(byCost.size() + 1) * (limit + 1)];
        for (int i = byCost.size() - 1; i >= 0; i--) {
            Relay relay = byCost.get(i);
            for (int room = 1; room <= limit; room++) {
                double taken = relay.delivery() * (trial - relay.cost())
                        + (1 - relay.delivery()) * independentGain(i + 1, room - 1);
                table[i * (limit + 1) + room] = Math.max(taken, independentGain(i + 1, room));
            }
        }
    }

    static Candidates among(List<Relay> byCost, double trial, PartialDiversity diversity) {
        GreatestGain search = new GreatestGain(byCost, trial, diversity.limit());
        if (diversity.correlation() == 0) {
            return new Candidates(search.onIndependentLinks(), 0);
        }
        search.extend(new ArrayList<>(), 0, Hearing.byNobody(diversity.correlation()), 0);
        return new Candidates(search.best, diversity.correlation());
    }

    /** The most that {@code room} of the relays from {@code first} on can gain, given that none before them heard. */
    private double independentGain(int first, int room) {
        return table[first * (limit + 1) + room];
    }

    private List<Relay> onIndependentLinks() {
        List<Relay> chosen = new ArrayList<>();
        for (int i = 0; i < byCost.size() && chosen.size() < limit; i++) {
            int room = limit - chosen.size();
            if (independentGain(i, room) > independentGain(i + 1, room)) {
                chosen.add(byCost.get(i));
            }
        }
        return chosen;
    }

    private void extend(List<Relay> chosen, int first, Hearing hearing, double gain) {
        if (gain > bestGain) {
            bestGain = gain;
            best = List.copyOf(chosen);
        }
        int room = limit - chosen.size();
        for (int i = first; room > 0 && i < byCost.size() && gain + bound(i, room, hearing) > bestGain; i++) {
            Relay relay = byCost.get(i);
            double added = hearing.onlyBy(relay) * (trial - relay.cost());
            if (added > 0) {
                chosen.add(relay);
                extend(chosen, i + 1, hearing.with(relay), gain + added);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    /** The best for each kind of frame by itself; for the frames of one draw, with no limit on the relays. */
    private double bound(int first, int room, Hearing hearing) {
        double together = 0;
        double strongest = hearing.strongest();
        for (Relay relay : byCost.subList(first, byCost.size())) {
            together += Math.max(0, relay.delivery() - strongest) * Math.max(0, trial - relay.cost());
            strongest = Math.max(strongest, relay.delivery());
        }
        return hearing.correlation() * together
                + (1 - hearing.correlation()) * (1 - hearing.independently()) * independentGain(first, room);
    }
}
