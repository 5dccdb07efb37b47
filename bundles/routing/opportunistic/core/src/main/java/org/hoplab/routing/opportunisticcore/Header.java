package org.hoplab.routing.opportunisticcore;

import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.PacketQueue;

/**
 * What a data packet carries.
 *
 * @param hopsLeft the IP header's field, so it adds no bytes
 */
public record Header(int hopsLeft, Trail trail) implements Message {
    /** Drops a packet that has come as far as it may, and returns whether it did. */
    public static boolean dropIfSpent(Packet packet, PacketQueue queue) {
        boolean spent = packet.header() instanceof Header header && header.hopsLeft == 0;
        if (spent) {
            queue.drop(packet, PacketQueue.TTL);
        }
        return spent;
    }

    static boolean hasLooped(Forwarding choice) {
        return choice.header() instanceof Header header && header.trail.hasLooped();
    }

    @Override
    public int bytes() {
        return trail.bytes();
    }
}
