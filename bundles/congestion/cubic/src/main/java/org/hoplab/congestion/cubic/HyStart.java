package org.hoplab.congestion.cubic;

import org.hoplab.api.Time;
import org.hoplab.api.transport.Window;

/** Ha and Rhee's hybrid slow start, with the constants that Linux uses. */
final class HyStart {
    private static final double LEAST_WINDOW = 16;
    private static final long TRAIN_GAP = 2 * Time.MILLISECOND;
    private static final int SAMPLES = 8;
    private static final long LEAST_RISE = 4 * Time.MILLISECOND;
    private static final long MOST_RISE = 16 * Time.MILLISECOND;

    private final Window window;
    private long shortest = Time.NEVER;
    private long round = -1;
    private long roundStart;
    private long trainEnd;
    private long shortestOfRound;
    private int samples;

    HyStart(Window window) {
        this.window = window;
    }

    /** Takes one acknowledgement's round trip, and tells whether slow start should end. */
    boolean findsPathFull(long roundTrip) {
        shortest = Math.min(shortest, roundTrip);
        if (round != window.round()) {
            round = window.round();
            roundStart = window.now();
            trainEnd = roundStart;
            shortestOfRound = Time.NEVER;
            samples = 0;
        }
        return window.size() >= LEAST_WINDOW && (trainFillsPath() || delayHasRisen(roundTrip));
    }

    /** Closely spaced acknowledgements have been coming for as long as the way there takes. */
    private boolean trainFillsPath() {
        if (window.now() - trainEnd <= TRAIN_GAP) {
            trainEnd = window.now();
        }
        return trainEnd - roundStart > shortest / 2;
    }

    /** Even the quickest of this round's samples has stood in a queue. */
    private boolean delayHasRisen(long roundTrip) {
        shortestOfRound = Math.min(shortestOfRound, roundTrip);
        long rise = Math.max(LEAST_RISE, Math.min(shortest / 8, MOST_RISE));
        return ++samples > SAMPLES && shortestOfRound > shortest + rise;
    }
}
