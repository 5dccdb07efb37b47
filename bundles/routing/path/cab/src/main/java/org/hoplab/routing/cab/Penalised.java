package org.hoplab.routing.cab;

import java.util.Arrays;
import org.hoplab.routing.pathcore.Weights;

/**
 * Weights under which a longer path must be wider to be better. They are not in the paper, whose formula does not see
 * the collisions that each hop adds. After the bandwidth comes a handicap: {@code perHop} to the power of the hops.
 */
record Penalised(CompositeBandwidth bandwidth, double perHop) implements Weights {
    @Override
    public double[] none() {
        double[] weight = Arrays.copyOf(bandwidth.none(), bandwidth.window() + 1);
        weight[bandwidth.window()] = 1;
        return weight;
    }

    @Override
    public void extend(double[] weight, double link) {
        bandwidth.extend(weight, link);
        weight[bandwidth.window()] *= perHop;
    }

    @Override
    public double length(double[] weight) {
        return bandwidth.length(weight) * weight[bandwidth.window()];
    }

    @Override
    public double tieBreak(double[] weight) {
        return bandwidth.tieBreak(weight);
    }

    @Override
    public double cost(double[] weight) {
        return bandwidth.cost(weight);
    }

    @Override
    public int bytes() {
        return bandwidth.bytes();
    }
}
