package org.hoplab.engine;

import java.util.List;

/**
 * A step in the life of a data packet.
 *
 * @param flow its place among the result's flows
 * @param peers for {@code SENT} the candidates in order of priority, for {@code RECEIVED} the sender, else none
 * @param hops those that this copy has made
 * @param reason why it was dropped; empty for other events
 */
public record PacketEvent(
        long time,
        Step step,
        long packet,
        int flow,
        int source,
        int destination,
        int bytes,
        int node,
        List<Integer> peers,
        int hops,
        String reason) {
    /** A packet is generated once, and ends at most once: it is delivered or dropped. */
    public enum Step {
        GENERATED,
        SENT,
        RECEIVED,
        DELIVERED,
        DROPPED
    }
}
