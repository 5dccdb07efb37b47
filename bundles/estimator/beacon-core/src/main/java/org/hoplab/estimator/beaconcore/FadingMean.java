package org.hoplab.estimator.beaconcore;

/** A weighted mean of observations, of which the older ones can be made to count less. */
public final class FadingMean {
    private double sum;
    private double weight;

    public void add(double value) {
        add(value, 1);
    }

    /** Adds so many observations with this total. With none, it adds to the value of the last. */
    public void add(double total, double observations) {
        sum += total;
        weight += observations;
    }

    /** Multiplies the weight of all observations so far. */
    public void fade(double factor) {
        sum *= factor;
        weight *= factor;
    }

    /** The number of observations that it is still worth. */
    public double weight() {
        return weight;
    }

    /** The mean, drawn towards a guess that counts as {@code guessWeight} observations. */
    public double value(double guess, double guessWeight) {
        return (sum + guess * guessWeight) / (weight + guessWeight);
    }
}
