package org.hoplab.routing.staracore;

import org.hoplab.routing.distancecore.Distance;

/** A neighbour as a way to one destination. */
record Way(Neighbour neighbour, Destination destination) {
    Distance distance() {
        return new Distance(destination.id(), sequence(), hops());
    }

    int sequence() {
        return neighbour.offers().sequence(destination.slot());
    }

    int hops() {
        return neighbour.offers().hops(destination.slot());
    }

    boolean isOpen() {
        return hops() != Distance.UNREACHABLE && neighbour.isUsable();
    }
}
