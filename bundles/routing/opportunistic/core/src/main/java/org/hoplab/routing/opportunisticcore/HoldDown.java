package org.hoplab.routing.opportunisticcore;

import java.util.Arrays;

/**
 * A node's own last advertisements, which say whom it may safely turn to when its cost has risen. A neighbour that
 * routes through this node, and has not heard of the rise yet, costs more than the least that this node has lately
 * advertised. So only a neighbour below that may become a new way to the destination. This is the feasibility condition
 * of DUAL and Babel, with a time limit in place of their requests.
 */
final class HoldDown {
    /** Long enough for a rise to go round a small loop, with some advertisements lost. */
    private static final int INTERVALS = 6;

    static final HoldDown NONE = new HoldDown(new Advertisement[0]);

    private final Advertisement[] newestFirst;

    private HoldDown(Advertisement[] newestFirst) {
        this.newestFirst = newestFirst;
    }

    /** It is the same object if the node has long been saying the same. */
    HoldDown after(Advertisement sent) {
        Advertisement[] next = new Advertisement[Math.min(newestFirst.length + 1, INTERVALS)];
        next[0] = sent;
        System.arraycopy(newestFirst, 0, next, 1, next.length - 1);
        return Arrays.equals(next, newestFirst) ? this : new HoldDown(next);
    }

    /** The least cost lately advertised; infinite if there was none. */
    double floor(int destination) {
        double least = Double.POSITIVE_INFINITY;
        for (Advertisement sent : newestFirst) {
            least = Math.min(least, sent.costOf(destination));
        }
        return least;
    }

    /** Whether a neighbour was a way to the destination at the last advertisement. Keeping it makes no new loop. */
    boolean isInUse(int destination, int neighbour) {
        int entry = newestFirst.length == 0 ? -1 : newestFirst[0].entryFor(destination);
        return entry >= 0 && newestFirst[0].ranksHigher(entry, neighbour);
    }
}
