package org.hoplab.engine;

import java.util.Arrays;

/**
 * Tells from the backlog that each measured packet finds whether a run is stable. It keeps a fixed number of sums, and
 * knows nothing of when the run will end.
 */
final class BacklogTrend {
    private static final int BINS = 128;
    private static final int FEWEST_PACKETS = 32;

    private final long warmup;
    private final double[] sums = new double[BINS];
    private int binShift;
    private long packets;
    private long lastBacklog;
    private long lastArrival;
    private long lastStandingOverflow = -1;

    BacklogTrend(long warmup) {
        this.warmup = warmup;
    }

    /** A packet is generated after the warm-up, while {@code backlog} others are in the network. */
    void arrival(long now, long backlog) {
        if (packets >> binShift == BINS) {
            for (int bin = 0; bin < BINS; bin++) {
                sums[bin] = bin < BINS / 2 ? sums[2 * bin] + sums[2 * bin + 1] : 0;
            }
            binShift++;
        }
        sums[(int) (packets++ >> binShift)] += (double) backlog;
        lastBacklog = backlog;
        lastArrival = now;
    }

    /** A queue turns a packet away. One that has emptied lately only met a burst. */
    void overflow(long now, long busySince) {
        if (now - busySince >= (now - warmup) / 2) {
            lastStandingOverflow = now;
        }
    }

    Stability stability() {
        if (packets < FEWEST_PACKETS) {
            return Stability.STABLE;
        }
        if (isGrowing()) {
            return Stability.GROWING;
        }
        return lastStandingOverflow >= lastArrival - (lastArrival - warmup) / 4 ? Stability.FULL : Stability.STABLE;
    }

    /**
     * Chance alone moves the backlog of a queue at its capacity by about the root of the number of packets. So the rise
     * must be larger than that, must not have levelled off, and must not have drained again.
     */
    private boolean isGrowing() {
        double second = meanOfQuarter(1);
        double third = meanOfQuarter(2);
        double fourth = meanOfQuarter(3);
        double rise = fourth - second;
        return rise > Math.sqrt((double) packets)
                && fourth - third > rise / 4
                && (double) lastBacklog > (third + fourth) / 2;
    }

    private double meanOfQuarter(int quarter) {
        int full = (int) (packets >> binShift);
        int from = quarter * full / 4;
        int to = (quarter + 1) * full / 4;
        return Arrays.stream(sums, from, to).sum() / (double) ((long) (to - from) << binShift);
    }
}
