package org.hoplab.routing.pathcore;

/** The weights of paths whose links' costs add up. */
public record Sum() implements Weights {
    @Override
    public double[] none() {
        return new double[1];
    }

    @Override
    public void extend(double[] weight, double link) {
        weight[0] += link;
    }

    @Override
    public double length(double[] weight) {
        return weight[0];
    }

    @Override
    public double tieBreak(double[] weight) {
        return 0;
    }

    @Override
    public double cost(double[] weight) {
        return weight[0];
    }

    @Override
    public int bytes() {
        return 2;
    }
}
