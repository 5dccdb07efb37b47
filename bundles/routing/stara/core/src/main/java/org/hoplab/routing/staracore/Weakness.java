package org.hoplab.routing.staracore;

/**
 * How weak a link is: 0 if a frame takes under two attempts, 1 from two, 3 from four, 7 from eight, and so on. The
 * grades are coarse and slow to change, since each change may move the distances of many nodes.
 */
final class Weakness {
    /** A link leaves its grade when it is beyond the grade's range by this factor. */
    private static final double MARGIN = 1.25;

    private static final int MOST_ATTEMPTS = 64;

    /** The lower end of its grade: a power of two. */
    private int attempts = 1;

    int grade() {
        return attempts - 1;
    }

    /** On a medium that is busy for some share of the time, that share of the attempts may have been lost to collisions. */
    void observe(double meanAttempts, double busyShare) {
        while (attempts < MOST_ATTEMPTS && meanAttempts * (1 - busyShare) > 2 * attempts * MARGIN) {
            attempts *= 2;
        }
        while (attempts > 1 && meanAttempts < attempts / MARGIN) {
            attempts /= 2;
        }
    }
}
