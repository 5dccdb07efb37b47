package org.hoplab.api.observer;

import java.util.Map;
import org.hoplab.api.link.Frame;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Watches all nodes of one run, the warm-up included, and cannot change it. One that is added to a running network also
 * meets packets whose generation it has not seen.
 *
 * <p>A figure's name has letters, digits, dashes and underscores. A value that is not finite counts as undefined.
 */
@ConsumerType
public interface Observer {
    default void generated(ObservedPacket packet) {}

    /** A node has taken a packet from a neighbour. That includes the destination, and duplicates. */
    default void received(ObservedPacket packet) {}

    /** The first copy of a packet has come to its destination. */
    default void delivered(ObservedPacket packet) {}

    /** The last copy of a packet has ended, and none was delivered. */
    default void dropped(ObservedPacket packet, String reason) {}

    /** A data or control frame goes on the air, for the first time or again, for this many nanoseconds. */
    default void transmitted(Frame frame, long airtime) {}

    /** A frame of the MAC's own, such as an acknowledgement, goes on the air for the sake of {@code cause}. */
    default void overheadTransmitted(Frame cause, long airtime) {}

    /** The number of data packets at a node has changed; see {@link ObservedRun#backlog}. */
    default void queueChanged(int node, int packets) {}

    /** An event of the scenario or the shell has happened. The words are for people, such as "node 3 failed". */
    default void happened(String event) {}

    /** The figures of the run so far, by name. Asking must change nothing. */
    default Map<String, ? extends Number> figures() {
        return Map.of();
    }

    /** The same for one node. */
    default Map<String, ? extends Number> figuresAt(int node) {
        return Map.of();
    }
}
