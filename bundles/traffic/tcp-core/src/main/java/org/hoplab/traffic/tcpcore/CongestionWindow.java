package org.hoplab.traffic.tcpcore;

import org.hoplab.api.Scheduler;
import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.Window;
import org.jspecify.annotations.Nullable;

/** A sender's window through slow start, fast recovery and timeouts. Its congestion control says by how much it moves. */
final class CongestionWindow implements Window {
    /** RFC 5681, equation 4. */
    private static final double LEAST_THRESHOLD = 2;

    private final Scheduler clock;
    private final Scoreboard board;
    private final RoundTrip roundTrip;
    private final int receiveWindow;
    private final CongestionControl control;
    private double size;
    private double threshold = Double.POSITIVE_INFINITY;
    private long round;
    private long roundEnd;

    /** Losses below this segment belong to a window that was already reduced: RecoveryPoint. */
    private long recoveryPoint;

    private @Nullable RateReduction recovery;

    CongestionWindow(Scheduler clock, TcpOptions options, int initial, Scoreboard board, RoundTrip roundTrip) {
        this.clock = clock;
        this.board = board;
        this.roundTrip = roundTrip;
        receiveWindow = options.receiveWindow();
        resize(initial);
        control = options.congestion().apply(this);
    }

    /**
     * Follows an acknowledgement that the scoreboard has taken in.
     *
     * @param movesOn whether it acknowledged the first segment that was outstanding
     * @param arrived how many segments it showed to have arrived, selectively too
     */
    void follow(boolean movesOn, long arrived, long measuredRoundTrip) {
        if (board.first() > roundEnd) {
            round++;
            roundEnd = board.next();
        }
        boolean isRepaired = board.first() >= recoveryPoint;
        if (recovery != null && isRepaired) {
            recovery = null;
            resize(threshold);
        } else if (recovery == null && movesOn) {
            // Filling a hole acknowledges all behind it. To count those again would release a burst.
            control.acknowledged((int) arrived, measuredRoundTrip);
        }
        if (isRepaired && board.hasLoss()) {
            lowerThreshold(control.thresholdAfterLoss());
            recovery = new RateReduction(threshold, board.outstanding());
            recoveryPoint = board.next();
        }
        if (recovery != null) {
            long pipe = board.pipe();
            size = (double) (pipe + recovery.allowance(arrived, pipe));
        }
    }

    /** RFC 5681, section 3.1: only the first timeout of a series lowers the threshold. */
    void collapse(boolean isFirstOfSeries) {
        if (isFirstOfSeries) {
            // In recovery the size only meters what is sent; the window that the path failed to bear is the threshold.
            size = recovery == null ? size : threshold;
            lowerThreshold(control.thresholdAfterTimeout());
        }
        recovery = null;
        recoveryPoint = board.next();
        size = 1;
    }

    void sent() {
        if (recovery != null) {
            recovery.sent();
        }
    }

    boolean isRecovering() {
        return recovery != null;
    }

    private void lowerThreshold(double segments) {
        threshold = Math.max(checked(segments), LEAST_THRESHOLD);
    }

    private static double checked(double segments) {
        if (Double.isNaN(segments)) {
            throw new IllegalArgumentException("the congestion control gave a window that is not a number");
        }
        return segments;
    }

    @Override
    public long now() {
        return clock.now();
    }

    @Override
    public double size() {
        return size;
    }

    @Override
    public void resize(double segments) {
        size = Math.max(1, Math.min(checked(segments), receiveWindow));
    }

    @Override
    public double threshold() {
        return threshold;
    }

    @Override
    public void endSlowStart() {
        threshold = Math.min(threshold, size);
    }

    @Override
    public double flight() {
        return Math.min((double) board.outstanding(), size);
    }

    @Override
    public long smoothedRoundTrip() {
        return roundTrip.smoothed();
    }

    @Override
    public long round() {
        return round;
    }
}
