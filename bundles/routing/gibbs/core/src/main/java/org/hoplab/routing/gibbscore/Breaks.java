package org.hoplab.routing.gibbscore;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Tells a broken link from a busy one, and remembers it. */
final class Breaks {
    private static final int FAILURES_WHILE_HEARD = 3;

    private final BitSet broken = new BitSet();
    private final Map<Integer, Integer> failuresInARow = new HashMap<>();
    private int nextHop = -1;
    private boolean nextHopHeard;

    boolean isBroken(int neighbour) {
        return broken.get(neighbour);
    }

    void sendingTo(int neighbour) {
        nextHop = neighbour;
        nextHopHeard = false;
    }

    void heard(int neighbour) {
        nextHopHeard |= neighbour == nextHop;
    }

    /** The neighbour has shown that it hears this node. */
    void works(int neighbour) {
        broken.clear(neighbour);
        failuresInARow.remove(neighbour);
    }

    /** The MAC gave up. A neighbour that was heard meanwhile is still there, and gets a few more chances. */
    void failed(int neighbour) {
        if (failuresInARow.merge(neighbour, 1, Integer::sum) >= FAILURES_WHILE_HEARD || !nextHopHeard) {
            broken.set(neighbour);
        }
    }
}
