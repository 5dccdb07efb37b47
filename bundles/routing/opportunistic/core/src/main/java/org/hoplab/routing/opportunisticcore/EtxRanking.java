package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.List;

/** ExOR as section IV-A of the D-ORCD paper has it. */
public final class EtxRanking implements Ranking {
    @Override
    public List<Rank> rank(List<Outlook> outlooks, Selection selection) {
        List<Rank> ranks = new ArrayList<>(outlooks.size());
        for (Outlook outlook : outlooks) {
            ranks.add(rankAmong(outlook.relays(), selection));
        }
        return ranks;
    }

    @Override
    public boolean isSteady() {
        return true;
    }

    /** Equation (11): any neighbour with a lower ETX may take a packet. Of more than M, the best set by (7) is kept. */
    private static Rank rankAmong(List<Relay> byCost, Selection selection) {
        double etx = etx(byCost, selection);
        List<Relay> closer = Relay.cheaperThan(etx, byCost);
        return new Rank(
                etx,
                closer.isEmpty()
                        ? Candidates.NONE
                        : selection.filled(selection.best(closer, 1), closer, candidates -> etx));
    }

    /** Equation (12). */
    private static double etx(List<Relay> relays, Selection selection) {
        double least = Double.POSITIVE_INFINITY;
        for (Relay relay : relays) {
            least = Math.min(least, selection.alone(relay) + relay.cost());
        }
        return least;
    }
}
