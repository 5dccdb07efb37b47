package org.hoplab.engine.metrics;

import org.jspecify.annotations.Nullable;

/**
 * Delays in 128 bins for each doubling, allocated as they are reached. A percentile is the mean of its bin, so it is
 * within 0.8% of the truth, and exact where the delays are whole slots. The mean is always exact.
 */
final class DelayHistogram {
    private static final int BIN_BITS = 7;
    private static final int BINS = 1 << BIN_BITS;

    private static final class Octave {
        final long[] counts = new long[BINS];
        final double[] sums = new double[BINS];
    }

    private final @Nullable Octave[] octaves = new Octave[Long.SIZE - BIN_BITS];
    private long count;
    private double sum;

    void add(long delay) {
        int index = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(delay) - BIN_BITS);
        Octave octave = octaves[index];
        if (octave == null) {
            octave = new Octave();
            octaves[index] = octave;
        }
        int bin = (int) (delay >>> Math.max(0, index - 1)) & (BINS - 1);
        octave.counts[bin]++;
        octave.sums[bin] += (double) delay;
        count++;
        sum += (double) delay;
    }

    long count() {
        return count;
    }

    double mean() {
        return sum / (double) count;
    }

    /** The least delay that {@code percent} of the delays do not exceed. */
    double percentile(int percent) {
        long remaining = (count * percent + 99) / 100;
        for (Octave octave : octaves) {
            for (int bin = 0; octave != null && bin < BINS; bin++) {
                remaining -= octave.counts[bin];
                if (remaining <= 0) {
                    return octave.sums[bin] / (double) octave.counts[bin];
                }
            }
        }
        throw new IllegalStateException("no delays");
    }
}
