package org.hoplab.channel.radiocore;

import org.hoplab.api.link.Space;

/** Paths whose gain follows from their length, up to the {@code reach} beyond which nothing is sensed. */
record DistancePaths(Space space, PathLoss law, double reach) implements Paths {
    static Factory under(PathLoss law) {
        return (space, leastGain) -> new DistancePaths(space, law, law.reach(leastGain));
    }

    @Override
    public int[] receivers(int sender) {
        return space.near(sender, reach);
    }

    @Override
    public double gain(int sender, int receiver, double metres) {
        return law.gain(metres);
    }
}
