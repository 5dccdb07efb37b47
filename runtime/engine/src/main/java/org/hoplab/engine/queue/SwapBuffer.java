package org.hoplab.engine.queue;

import java.util.BitSet;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Time;
import org.hoplab.engine.packet.PacketCopy;

/**
 * Lets a node's queue exceed its limit after a swap of the routing, so that the swap costs no packet. The limit rises by
 * one for each packet that comes before the new router has sent any to its destination, here and at every later node of
 * that packet. It falls again by one for every four packets sent, which leaves room for what comes while the backlog drains.
 */
final class SwapBuffer {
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
    void routed(PacketCopy copy, long now) {
        if (now < takeoverEnds) {
            routed.set(copy.destination());
        }
    }

    /** A packet comes to the node. Returns whether the limit has risen for it. */
    boolean takes(PacketCopy copy, long now) {
        if (now < takeoverEnds && !routed.get(copy.destination())) {
            copy.markWaitedForSwap();
        }
        if (!copy.hasWaitedForSwap() || packets >= MOST_PACKETS) {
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
