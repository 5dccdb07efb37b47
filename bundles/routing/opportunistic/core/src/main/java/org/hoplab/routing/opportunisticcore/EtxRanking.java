package org.hoplab.routing.opportunisticcore;

import java.util.List;

/** ExOR as section IV-A of the D-ORCD paper has it. */
public final class EtxRanking implements Ranking {
    @Override
    public List<Rank> rank(List<Outlook> outlooks, int diversity) {
        return outlooks.stream()
                .map(outlook -> rankAmong(outlook.relays(), diversity))
                .toList();
    }

    /** Equation (11): any neighbour with a lower ETX may take a packet. Of more than M, the best set by (7) is kept. */
    private static Rank rankAmong(List<Relay> relays, int diversity) {
        double etx = etx(relays);
        List<Relay> closer =
                relays.stream().filter(relay -> relay.isCheaperThan(etx)).toList();
        return new Rank(
                etx, PartialDiversity.best(closer, 1, diversity).filledFrom(closer, diversity, candidates -> etx));
    }

    /** Equation (12). */
    private static double etx(List<Relay> relays) {
        return relays.stream()
                .mapToDouble(relay -> 1 / relay.delivery() + relay.cost())
                .min()
                .orElseThrow();
    }
}
