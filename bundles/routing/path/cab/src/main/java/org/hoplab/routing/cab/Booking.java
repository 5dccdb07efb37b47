package org.hoplab.routing.cab;

/**
 * The airtime that a flow has reserved on one link of its path, as some node knows it.
 *
 * @param sender the node that sends on that link
 * @param hop the link's place in the path, from 0
 * @param share the part of the time that the link needs for the reserved bandwidth
 * @param used the part of the reserved bandwidth that the flow has been sending
 * @param isFirm whether the flow has been admitted, and is not still asking
 * @param distance the hops from the sender to the node that knows this
 */
record Booking(int flow, int sender, int hop, double share, double used, boolean isFirm, int distance) {
    /** Two bytes each for the flow, the sender and the share, and two for the rest. */
    static final int BYTES = 8;

    /** A smaller share is booked on its own link, but is not worth telling the neighbours. */
    static final double NOTABLE = 1e-4;

    boolean isNotable() {
        return share >= NOTABLE;
    }

    Booking oneHopOn() {
        return new Booking(flow, sender, hop, share, used, isFirm, distance + 1);
    }
}
