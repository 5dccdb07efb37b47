package org.hoplab.routing.gibbscore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Tells a broken link from a busy or a weak one, and remembers it. */
final class Breaks {
    private static final int FAILURES_WHILE_HEARD = 3;

    /** A weak link may fail as many times more often as it costs, up to this factor. */
    private static final int MOST_ALLOWANCE = 8;

    /** A link that costs this many times what its paths were chosen by counts as broken, so that they are chosen again. */
    private static final int DISAPPOINTING = 4;

    /** A MAC that gives up after so many attempts has been patient enough. */
    private static final int CONCLUSIVE_ATTEMPTS = 64;

    private final int patience;
    private final LinkCosts costs;
    private final BitSet broken = new BitSet();
    private final Map<Integer, Integer> failuresInARow = new HashMap<>();
    private final Map<Integer, Double> expectedCosts = new HashMap<>();
    private int nextHop = -1;
    private boolean nextHopHeard;
    private int attempts;

    /** Takes how often the MAC must give up on a silent neighbour. */
    Breaks(int patience, LinkCosts costs) {
        this.patience = patience;
        this.costs = costs;
    }

    boolean isBroken(int neighbour) {
        return broken.get(neighbour);
    }

    void sendingTo(int neighbour) {
        nextHop = neighbour;
        nextHopHeard = false;
        attempts = 0;
    }

    void attempted() {
        attempts++;
    }

    void heard(int neighbour) {
        nextHopHeard |= neighbour == nextHop;
    }

    /** The neighbour has shown that it hears this node. */
    void works(int neighbour) {
        broken.clear(neighbour);
        failuresInARow.remove(neighbour);
    }

    /** A search has found a path through the neighbour, in the knowledge of the link's present cost. */
    void chosen(int neighbour) {
        expectedCosts.put(neighbour, costs.to(neighbour));
    }

    /** The MAC gave up. A neighbour that was heard meanwhile is still there, and gets more tries. */
    void failed(int neighbour) {
        double expected = expectedCosts.getOrDefault(neighbour, 1.0);
        double allowance = Math.min(expected, MOST_ALLOWANCE) * (nextHopHeard ? FAILURES_WHILE_HEARD : 1);
        if (failuresInARow.merge(neighbour, attempts >= CONCLUSIVE_ATTEMPTS ? patience : 1, Integer::sum)
                        >= patience * allowance
                || costs.to(neighbour) > DISAPPOINTING * Math.max(expected, LinkCosts.WEAK)) {
            broken.set(neighbour);
        }
    }
}
