package org.hoplab.routing.staracore;

import org.hoplab.routing.distancecore.Distance;

/** A neighbour as a way to one destination, with the last thing that it said of it. */
final class Way {
    private final Neighbour neighbour;
    private Advertisement.Entry advertised;

    Way(Neighbour neighbour, Advertisement.Entry advertised) {
        this.neighbour = neighbour;
        this.advertised = advertised;
    }

    Neighbour neighbour() {
        return neighbour;
    }

    Distance distance() {
        return advertised.distance();
    }

    Delays delays() {
        return advertised.delays();
    }

    /** Returns whether the distance has changed. */
    boolean hear(Advertisement.Entry entry) {
        boolean changed = !entry.distance().equals(distance());
        advertised = entry;
        return changed;
    }

    boolean isOpen() {
        return neighbour.isUsable() && distance().isReachable();
    }
}
