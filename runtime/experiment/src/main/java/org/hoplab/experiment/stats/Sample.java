package org.hoplab.experiment.stats;

import org.apache.commons.statistics.distribution.TDistribution;

/** Takes the values of independent runs one by one, in constant memory (Welford's method). */
public final class Sample {
    private static final double TAIL = 0.025;

    private int size;
    private double mean;
    private double squares;

    /** An undefined value, NaN or infinite, is not counted. */
    public void add(double value) {
        if (Double.isFinite(value)) {
            double deviation = value - mean;
            mean += deviation / ++size;
            squares += deviation * (value - mean);
        }
    }

    /** The mean, with Student's interval. */
    public Estimate estimate() {
        if (size < 2) {
            return new Estimate(size, size == 0 ? Double.NaN : mean, Double.NaN);
        }
        double standardError = Math.sqrt(squares / (size - 1) / size);
        return new Estimate(
                size, mean, standardError * TDistribution.of(size - 1).inverseSurvivalProbability(TAIL));
    }
}
