package org.hoplab.routing.opportunisticcore;

import org.hoplab.api.Parameter;
import org.hoplab.api.Type;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.PacketQueue;

/** The hops that a packet may still make. It is the IP header's field, so it adds no bytes. */
public record HopsLeft(int count) implements Message {
    public static final Parameter<Integer> TTL = Parameter.of(
                    "ttl", Type.COUNT.atLeast(1), "The most hops that a packet may make")
            .orElse("64");

    /** Drops a packet that has come as far as it may, and returns whether it did. */
    public static boolean dropIfSpent(Packet packet, PacketQueue queue) {
        boolean spent = packet.header() instanceof HopsLeft left && left.count == 0;
        if (spent) {
            queue.drop(packet, PacketQueue.TTL);
        }
        return spent;
    }

    /** Sends a packet to its candidates with one hop less; one without a header starts with {@code ttl}. */
    public static Forwarding forward(Packet packet, Candidates candidates, int ttl) {
        int left = packet.header() instanceof HopsLeft header ? header.count : ttl;
        return Forwarding.toAny(packet, candidates.nodes()).with(new HopsLeft(left - 1));
    }

    @Override
    public int bytes() {
        return 0;
    }
}
