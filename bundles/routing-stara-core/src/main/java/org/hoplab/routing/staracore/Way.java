package org.hoplab.routing.staracore;

import org.hoplab.routing.distancecore.Distance;

/** A neighbour as a way to one destination. It copies what was last advertised, since that is read far more often. */
final class Way {
    private final Neighbour neighbour;
    private final Destination destination;
    private final double[] delays;
    private int sequence;
    private int hops = Distance.UNREACHABLE;

    Way(Neighbour neighbour, Destination destination, int states) {
        this.neighbour = neighbour;
        this.destination = destination;
        delays = new double[states];
    }

    Neighbour neighbour() {
        return neighbour;
    }

    Destination destination() {
        return destination;
    }

    Distance distance() {
        return new Distance(destination.id(), sequence, hops);
    }

    int sequence() {
        return sequence;
    }

    int hops() {
        return hops;
    }

    /** The neighbour's mean delay D in a state. */
    double delay(int state) {
        return delays[state];
    }

    /** Returns whether the distance has changed. */
    boolean hear(Advertisement.Entry entry) {
        Distance distance = entry.distance();
        boolean changed = distance.sequence() != sequence || distance.hops() != hops;
        sequence = distance.sequence();
        hops = distance.hops();
        for (int state = 0; state < entry.delays().states(); state++) {
            delays[state] = entry.delays().in(state);
        }
        return changed;
    }

    boolean isOpen() {
        return hops != Distance.UNREACHABLE && neighbour.isUsable();
    }
}
