package org.hoplab.routing.staracore;

import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;

/**
 * A way to measure the delay to a destination through each neighbour. Delays are seconds, and NaN where unknown.
 * A choice is the index of a split's allowed neighbour.
 */
interface Gauge {
    /** Ends an update period for one choice, and returns what was measured in it. */
    double sample(Destination destination, Split split, int choice);

    /** The present delay of a packet that joins this node's queue and goes by a choice. Asking changes nothing. */
    double delay(Destination destination, Split split, int choice);

    /** What the neighbours are told. */
    default Delays advertised(Destination destination) {
        return Delays.NONE;
    }

    /** Starts an update period. */
    default void age() {}

    /** Whether the destination is to acknowledge a packet that starts here. */
    default boolean wantsAcknowledgement() {
        return false;
    }

    default void queued(Packet packet) {}

    default void overflowed(Packet packet) {}

    /** A packet is about to go to the MAC. */
    default void sending(Packet packet, Destination destination, Destination.Hop hop) {}

    /** A packet has left the queue for a neighbour. */
    default void finished() {}

    default void delivered(Packet packet) {}

    /** A control packet other than an advertisement. */
    default void received(int neighbour, Message message) {}
}
