package org.hoplab.routing.opportunisticcore;

import java.util.Arrays;
import org.hoplab.api.link.Packet;

/**
 * The nodes that a packet has passed, which tell when it has gone round a loop. Under backpressure packets come back by
 * design, so there a visit counts only within the cycle in which it was made.
 */
public final class Trail {
    static final Trail EMPTY = new Trail(new int[0]);

    /** The mark of a packet that has gone round a loop. It takes the place of the list. */
    static final Trail LOOPED = new Trail(new int[0]);

    /** In place of a cycle's number, where every return counts. */
    static final int ANY_TIME = 0;

    /** What ranks such a packet, for a trace. */
    static final String AFTER_A_LOOP = "after a loop, ETX";

    /** An address, and the low byte of the cycle's number. */
    private static final int VISIT_BYTES = 5;

    private final int[] visits;

    private Trail(int[] visits) {
        this.visits = visits;
    }

    /** The trail with which the packet leaves a node. */
    static Trail onward(Packet packet, HopRules rules, int node, int cycle) {
        Trail soFar = packet.header() instanceof Header header ? header.trail() : EMPTY;
        return rules.has(Repair.ESCAPE_LOOPS) ? soFar.through(node, cycle) : soFar;
    }

    private Trail through(int node, int cycle) {
        int visit = node << Byte.SIZE | (cycle & 0xff);
        for (int earlier : visits) {
            if (earlier == visit) {
                return LOOPED;
            }
        }
        if (hasLooped()) {
            return this;
        }
        int[] longer = Arrays.copyOf(visits, visits.length + 1);
        longer[visits.length] = visit;
        return new Trail(longer);
    }

    boolean hasLooped() {
        return this == LOOPED;
    }

    int bytes() {
        return hasLooped() ? 1 : VISIT_BYTES * visits.length;
    }
}
