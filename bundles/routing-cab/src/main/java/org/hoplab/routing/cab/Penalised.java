package org.hoplab.routing.cab;

import org.hoplab.routing.pathcore.Weight;

/**
 * A weight under which a longer path must be wider to be better. It is not in the paper, whose formula does not see
 * the collisions that each hop adds.
 *
 * @param handicap {@code perHop} to the power of the path's hops
 */
record Penalised(CompositeBandwidth bandwidth, double perHop, double handicap) implements Weight {
    @Override
    public Weight after(double link) {
        return new Penalised(bandwidth.after(link), perHop, handicap * perHop);
    }

    @Override
    public boolean dominates(Weight other) {
        return other instanceof Penalised rival && handicap <= rival.handicap && bandwidth.dominates(rival.bandwidth);
    }

    @Override
    public double length() {
        return bandwidth.length() * handicap;
    }

    @Override
    public double tieBreak() {
        return bandwidth.tieBreak();
    }

    @Override
    public double cost() {
        return bandwidth.cost();
    }

    @Override
    public int bytes() {
        return bandwidth.bytes();
    }
}
