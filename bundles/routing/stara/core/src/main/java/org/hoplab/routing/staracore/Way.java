package org.hoplab.routing.staracore;

import org.hoplab.routing.distancecore.Distance;

/** A neighbour as a way to one destination. */
record Way(Neighbour neighbour, Destination destination) {
    /** What the neighbour advertises. */
    Distance offer() {
        return new Distance(destination.id(), sequence(), offeredLength());
    }

    int sequence() {
        return neighbour.offers().sequence(destination.slot());
    }

    /** The S of the neighbour. */
    int hops() {
        return Length.hops(offeredLength());
    }

    /** The {@link Length} from this node, if the way is open. */
    int length() {
        return Length.plus(offeredLength(), neighbour.weakness().grade());
    }

    boolean isOpen() {
        return offeredLength() != Distance.UNREACHABLE && neighbour.isUsable();
    }

    private int offeredLength() {
        return neighbour.offers().length(destination.slot());
    }
}
