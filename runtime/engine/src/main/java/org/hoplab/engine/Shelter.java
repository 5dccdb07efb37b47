package org.hoplab.engine;

import java.util.BitSet;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Time;

/**
 * Extra room in a node's queue after a swap of the routing, so that the swap costs no packet. A packet that comes before
 * the new router has sent any to its destination brings its own room, here and at every later node. That room goes again
 * at a quarter of the rate at which the queue is served: slowly enough for the packets that come while the backlog drains.
 */
final class Shelter {
    private static final long LONGEST_TAKEOVER = 60 * Time.SECOND;
    private static final int MOST_PACKETS = 100_000;
    private static final double KEPT_FOR_DEPARTURES = 4;

    private final BitSet routed = new BitSet();
    private long takeoverEnds;
    private double packets;
    private double bytes;

    void beginTakeover(long now) {
        routed.clear();
        takeoverEnds = now + LONGEST_TAKEOVER;
    }

    /** The router has chosen a next hop for a packet. */
    void routed(Copy copy, long now) {
        if (now < takeoverEnds) {
            routed.set(copy.destination());
        }
    }

    /** A packet comes to the node. Returns whether it brings its own room. */
    boolean takes(Copy copy, long now) {
        Datagram datagram = copy.datagram;
        datagram.sheltered |= now < takeoverEnds && !routed.get(copy.destination());
        if (!datagram.sheltered || packets >= MOST_PACKETS) {
            return false;
        }
        packets++;
        bytes += copy.bytes();
        return true;
    }

    /** A packet has left the queue. */
    void shrink() {
        if (packets > 0) {
            double left = Math.max(0, packets - 1 / KEPT_FOR_DEPARTURES);
            bytes *= left / packets;
            packets = left;
        }
    }

    QueueLimit widen(QueueLimit limit) {
        return packets < 1
                ? limit
                : new QueueLimit((int) (limit.packets() + packets), (long) ((double) limit.bytes() + bytes));
    }
}
