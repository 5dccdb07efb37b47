package org.hoplab.channel.itm;

import static java.lang.StrictMath.max;

import org.hoplab.channel.itm.model.AreaModel;
import org.hoplab.channel.radiocore.Decibels;
import org.hoplab.channel.radiocore.PathLoss;

/** The model as a law of propagation. */
record ItmPathLoss(AreaModel model) implements PathLoss {
    private static final double FARTHEST = 1e9;
    private static final double STEP = 1.01;

    @Override
    public double gain(double metres) {
        return Decibels.toRatio(-model.loss(metres));
    }

    /**
     * At quantiles other than 0.5 the gain can rise again, tens of kilometres out, and bisection alone would lose the
     * nodes there. So this first comes in from afar to a distance that is in reach, and bisects beyond that.
     */
    @Override
    public double reach(double leastGain) {
        double inReach = FARTHEST;
        while (inReach > 1 && gain(inReach) < leastGain) {
            inReach /= STEP;
        }
        double from = inReach > 1 ? inReach : 0;
        PathLoss beyond = metres -> gain(max(metres, from));
        return beyond.reach(leastGain);
    }
}
