package org.hoplab.routing.cab;

import java.util.Arrays;
import org.hoplab.routing.pathcore.Weights;

/**
 * Weights under which a longer path must be wider to be better. They are not in the paper, whose formula does not see
 * the collisions that each hop adds. The last part is a handicap, {@code perHop} to the power of the hops. The others
 * are the composite bandwidth's times multiplied by it, so that a path also prunes those that are only a little wider
 * and much longer. That order is still left-isotonic.
 */
record Penalised(CompositeBandwidth bandwidth, double perHop) implements Weights {
    /** The handicap stops here, so that the weight of a path of any length fits a float. */
    private static final double GREATEST_HANDICAP = 1e30;

    @Override
    public double[] none() {
        double[] weight = Arrays.copyOf(bandwidth.none(), bandwidth.window() + 1);
        weight[bandwidth.window()] = 1;
        return weight;
    }

    @Override
    public void extend(double[] weight, double link) {
        double handicap = weight[bandwidth.window()];
        bandwidth.extend(weight, link / handicap);
        if (handicap < GREATEST_HANDICAP) {
            for (int part = 0; part < weight.length; part++) {
                weight[part] *= perHop;
            }
        }
    }

    @Override
    public double length(double[] weight) {
        return bandwidth.length(weight);
    }

    @Override
    public double tieBreak(double[] weight) {
        return bandwidth.tieBreak(weight);
    }

    @Override
    public double cost(double[] weight) {
        return bandwidth.cost(weight) * weight[bandwidth.window()];
    }

    @Override
    public int bytes() {
        return bandwidth.bytes();
    }
}
