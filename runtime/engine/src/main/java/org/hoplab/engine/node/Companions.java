package org.hoplab.engine.node;

import org.hoplab.api.link.NodeMap;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.engine.link.DataFrame;
import org.hoplab.engine.packet.PacketCopy;
import org.jspecify.annotations.Nullable;

/**
 * Finds the packets that are likely to go the way of a frame, for a MAC that aggregates. It goes by where each
 * destination's last packet went: to ask the router and discard the choices that do not suit would skew a random split.
 */
final class Companions {
    private final NodeMap<Integer> lastHops = new NodeMap<>();

    void chosen(DataFrame frame) {
        lastHops.put(frame.packet().destination(), frame.candidate(0));
    }

    /** A frame that is being repeated gets no company while an older packet waits, or that might wait for ever. */
    @Nullable
    Packet nextFor(DataFrame first, PacketQueue queue) {
        PacketCopy leader = first.packet();
        for (Packet head : queue.heads()) {
            boolean goesBefore = head.trafficClass() == leader.trafficClass()
                    ? head.arrivedAt() < leader.arrivedAt()
                    : head.trafficClass() < leader.trafficClass();
            Integer lastHop = lastHops.get(head.destination());
            if (head.trafficClass() == leader.trafficClass() && lastHop != null && lastHop == first.candidate(0)) {
                return head;
            }
            if (goesBefore && first.attempts() > 0) {
                return null;
            }
        }
        return null;
    }
}
