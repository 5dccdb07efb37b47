package org.hoplab.routing.dorcd;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.routing.opportunisticcore.Candidates;
import org.hoplab.routing.opportunisticcore.Ranking;
import org.hoplab.routing.opportunisticcore.Selection;

/** D-ORCD's cost V, in slots, from section II-B of the paper. */
final class CongestionMeasure implements Ranking {
    @Override
    public List<Rank> rank(List<Outlook> outlooks, Selection selection) {
        List<Candidates> chosen = new ArrayList<>();
        for (Outlook outlook : outlooks) {
            // Equation (7). The queues for other destinations add the same to every set, so they do not enter.
            chosen.add(selection.best(outlook.relays(), 1 + outlook.backlog()));
        }
        if (drainingTime(outlooks, chosen) > 0 && outlooks.size() > 1) {
            admitHigherRanked(outlooks, chosen, selection);
            dismissLowerRanked(outlooks, chosen);
        }
        double draining = drainingTime(outlooks, chosen);
        List<Rank> ranks = new ArrayList<>(chosen.size());
        for (Candidates candidates : chosen) {
            ranks.add(new Rank(measure(candidates, draining), candidates));
        }
        return ranks;
    }

    /** Equations (2) and (3): a packet waits for the queue, is sent, and then drains from the next node. */
    private static double measure(Candidates candidates, double drainingTime) {
        return drainingTime + 1 / candidates.rate() + candidates.downstream();
    }

    /** The sum in equation (3): the slots it takes to send all that is queued, for every destination. */
    private static double drainingTime(List<Outlook> outlooks, List<Candidates> chosen) {
        double slots = 0;
        for (int d = 0; d < outlooks.size(); d++) {
            slots += outlooks.get(d).backlog() / chosen.get(d).rate();
        }
        return slots;
    }

    /** The set H holds all neighbours below V, and V includes the other destinations' queues: fill up to M with them. */
    private static void admitHigherRanked(List<Outlook> outlooks, List<Candidates> chosen, Selection selection) {
        double draining = drainingTime(outlooks, chosen);
        for (int d = 0; d < outlooks.size(); d++) {
            double backlog = outlooks.get(d).backlog();
            double others = draining - backlog / chosen.get(d).rate();
            chosen.set(
                    d,
                    selection.filled(
                            chosen.get(d),
                            outlooks.get(d).relays(),
                            candidates -> others + candidates.cost(1 + backlog)));
            draining = others + backlog / chosen.get(d).rate();
        }
    }

    /** More candidates for one destination lower V for the others, which can leave one of theirs no longer below it. */
    private static void dismissLowerRanked(List<Outlook> outlooks, List<Candidates> chosen) {
        for (boolean dismissed = true; dismissed; ) {
            dismissed = false;
            double draining = drainingTime(outlooks, chosen);
            for (int d = 0; d < outlooks.size() && !dismissed; d++) {
                Candidates set = chosen.get(d);
                dismissed = set.size() > 1 && !set.relay(set.size() - 1).isCheaperThan(measure(set, draining));
                if (dismissed) {
                    chosen.set(d, set.withoutLast());
                }
            }
        }
    }
}
