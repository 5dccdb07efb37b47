package org.hoplab.api.routing;

import java.util.List;
import org.hoplab.api.link.Packet;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The data packets at a node, in order of class and then of arrival. A packet stays here until a neighbour has taken
 * it. While the MAC has it, it counts in the sizes but is in none of the lists, and cannot be dropped or held.
 */
@ProviderType
public interface PacketQueue {
    /** The reason for dropping a packet whose destination cannot be reached. */
    String NO_ROUTE = "no-route";

    /** The reason for dropping a packet that has made too many hops. */
    String TTL = "ttl";

    /** The number of packets, without the held ones. */
    int size();

    int size(int destination);

    /**
     * The time that packets for a destination have spent waiting here so far, without their time with the MAC. Its
     * growth over a period, divided by that period, is the mean number waiting.
     */
    long waitingTime(int destination);

    /** The first packet of each class and destination, in the order of service. */
    List<Packet> heads();

    /** All packets but the held ones, in the order of service. */
    List<Packet> packets();

    /** Drops a packet, held or not. The reason appears in the result. */
    void drop(Packet packet, String reason);

    /** Sets a packet aside, say to wait for a route. It frees its room in the queue; the router bounds how many it holds. */
    void hold(Packet packet);

    /** The held packets, oldest first. */
    List<Packet> held();

    /** Puts a held packet at the end of the queue, even if that is full. */
    void release(Packet packet);
}
