package org.hoplab.routing.opportunisticcore;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The paper's selection: cost counts attempts, and any set of at most M candidates takes the same time. */
public record PartialDiversity(int limit, double correlation) implements Selection {
    @Override
    public double alone(Relay relay) {
        return 1 / relay.delivery();
    }

    /**
     * The best M are not the M cheapest. The cost is a ratio, so this is Dinkelbach's method: take a trial cost, find
     * the set that gains most against it, make that set's cost the trial, and repeat until it stays.
     */
    @Override
    public Candidates best(List<Relay> byCost, double packets) {
        int helpful = helpfulRelays(byCost, packets);
        Candidates best = new Candidates(byCost, Math.min(helpful, limit), correlation);
        while (helpful > limit) {
            Candidates next = GreatestGain.among(byCost, best.cost(packets), this);
            if (!(next.cost(packets) < best.cost(packets))) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** With no limit: how many relays, cheapest first, each cost less than the node does with those before. */
    private int helpfulRelays(List<Relay> byCost, double packets) {
        Hearing hearing = Hearing.byNobody(correlation);
        double heard = 0;
        double sum = 0;
        int count = 0;
        while (count < byCost.size()
                && byCost.get(count)
                        .isCheaperThan(count == 0 ? Double.POSITIVE_INFINITY : packets / heard + sum / heard)) {
            Relay relay = byCost.get(count++);
            double firstToHear = hearing.onlyBy(relay);
            sum += firstToHear * relay.cost();
            heard += firstToHear;
            hearing = hearing.with(relay);
        }
        return count;
    }

    @Override
    public Candidates filled(Candidates chosen, List<Relay> byCost, ToDoubleFunction<Candidates> ownCost) {
        Candidates filled = chosen;
        for (Relay relay : byCost) {
            if (filled.size() < limit && !chosen.has(relay.node())) {
                if (!relay.isCheaperThan(ownCost.applyAsDouble(filled))) {
                    break;
                }
                filled = filled.with(relay);
            }
        }
        return filled;
    }

    @Override
    public Candidates steepest(List<Relay> byCost, double own) {
        return byCost.size() <= limit ? new Candidates(byCost, correlation) : GreatestGain.among(byCost, own, this);
    }
}
