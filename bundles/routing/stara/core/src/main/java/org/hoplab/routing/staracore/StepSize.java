package org.hoplab.routing.staracore;

/**
 * The a[n] of (2), which the paper leaves open. It is a gain divided by the usual size of the drift, so that neither the
 * unit of delay nor the offsets of clocks matter. The gain follows Kesten's rule: it falls each time the drift turns
 * round, as it does about an equilibrium. It rises again while the drift keeps one direction.
 *
 * <p>An <em>imbalance</em> is that of {@link Equations#imbalance}, in update periods. Where it is a noticeable part of
 * one, a queue is filling or draining: its delay sums up past shares, and plain steps would overshoot for ever.
 */
final class StepSize {
    private static final double LEAST_GAIN = 0.005;
    private static final double GROWTH = 1.3;

    /** Noise seldom keeps one direction for more updates than this. */
    private static final int LONG_RUN = 10;

    private static final double PATIENCE_KEPT = 0.8;
    private static final double SCALE_WEIGHT = 0.05;

    /** No drift counts as more than so many times the usual. */
    private static final double OUTLIER = 4;

    private static final double NOTICEABLE_IMBALANCE = 0.2;
    private static final double HORIZON = 10;

    /** A drift of fewer seconds is rounding, which differs with the offsets of the clocks. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Options.Learning learning;
    private double[] previous = new double[0];
    private double scale;
    private double gain = 1;
    private int run;

    /** The length of recent runs. The gain waits for a longer one, so that a slow oscillation does not feed itself. */
    private double patience;

    StepSize(Options.Learning learning) {
        this.learning = learning;
    }

    /** The allowed neighbours are others now. */
    void forgetDirection() {
        previous = new double[0];
    }

    /** The equilibrium has moved. */
    void restart() {
        gain = 1;
        patience = 0;
    }

    /** For how many updates the trend of each delay is carried forward: next to none near an equilibrium. */
    double horizon(double imbalance) {
        return learning.adaptive() ? HORIZON * imbalance / (imbalance + NOTICEABLE_IMBALANCE) + 2 * imbalance : 0;
    }

    /** The step for this drift, in 1/s. */
    double next(double[] drift, double imbalance) {
        double size = 0;
        double agreement = 0;
        for (int j = 0; j < drift.length; j++) {
            size = Math.max(size, Math.abs(drift[j]));
            agreement += previous.length == 0 ? 0 : drift[j] * previous[j];
        }
        if (size < NEGLIGIBLE) {
            run = 0;
            return 0;
        }
        previous = previous.length == 0 ? new double[drift.length] : previous;
        System.arraycopy(drift, 0, previous, 0, drift.length);
        scale = scale == 0 ? size : scale + SCALE_WEIGHT * (Math.min(size, OUTLIER * scale) - scale);
        if (!learning.adaptive()) {
            return learning.step() / Math.max(scale, size);
        }
        adapt(agreement < 0);
        // A long delay is slow to show what a step has done.
        double mostMove = Math.min(1 / (1 + imbalance / 2), OUTLIER * gain);
        return learning.step() * Math.min(gain / scale, mostMove / size);
    }

    private void adapt(boolean reversed) {
        if (reversed) {
            boolean overshot = run > LONG_RUN;
            gain = Math.max(LEAST_GAIN, overshot ? gain / 2 : gain / (1 + gain));
            patience = Math.max(PATIENCE_KEPT * patience, run);
            run = 0;
        } else if (++run > Math.max(LONG_RUN, patience)) {
            gain = Math.min(1, gain * GROWTH);
        }
    }
}
