package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.List;

/** Equation (7) of the D-ORCD paper: the best set of at most M candidates, which is not the M cheapest. */
public final class PartialDiversity {
    private PartialDiversity() {}

    /**
     * The set that minimises {@link Candidates#cost}. That cost is a ratio, so this is Dinkelbach's method: take a
     * trial cost, find the set that gains most against it, make that set's cost the trial, and repeat until it stays.
     */
    public static Candidates best(List<Relay> byCost, double packets, int limit) {
        int helpful = helpfulRelays(byCost, packets);
        if (helpful <= limit) {
            return new Candidates(byCost, helpful);
        }
        Candidates best = new Candidates(byCost, limit);
        while (true) {
            Candidates next = mostGainful(byCost, best.cost(packets), limit);
            if (!(next.cost(packets) < best.cost(packets))) {
                return best;
            }
            best = next;
        }
    }

    /** With no limit: how many relays, cheapest first, each cost less than the node does with those before. */
    private static int helpfulRelays(List<Relay> byCost, double packets) {
        double heard = 0;
        double sum = 0;
        int count = 0;
        while (count < byCost.size()
                && byCost.get(count)
                        .isCheaperThan(count == 0 ? Double.POSITIVE_INFINITY : packets / heard + sum / heard)) {
            Relay relay = byCost.get(count++);
            double firstToHear = relay.delivery() * (1 - heard);
            sum += firstToHear * relay.cost();
            heard += firstToHear;
        }
        return count;
    }

    /** The set that maximises the sum of {@code w_k (trial - V_k)}, where w_k is the chance that k is first to hear. */
    static Candidates mostGainful(List<Relay> byCost, double trial, int limit) {
        // gain[i * row + m] is the most that m of the relays from i on can gain, given that none before i heard.
        int row = limit + 1;
        double[] gain = new double[(byCost.size() + 1) * row];
        for (int i = byCost.size() - 1; i >= 0; i--) {
            Relay relay = byCost.get(i);
            for (int m = 1; m <= limit; m++) {
                double taken = relay.delivery() * (trial - relay.cost())
                        + (1 - relay.delivery()) * gain[(i + 1) * row + m - 1];
                gain[i * row + m] = Math.max(taken, gain[(i + 1) * row + m]);
            }
        }
        List<Relay> chosen = new ArrayList<>();
        for (int i = 0; i < byCost.size() && chosen.size() < limit; i++) {
            int room = limit - chosen.size();
            if (gain[i * row + room] > gain[(i + 1) * row + room]) {
                chosen.add(byCost.get(i));
            }
        }
        return new Candidates(chosen);
    }
}
