package org.hoplab.routing.staracore;

/**
 * How weak a link is: 0 if a frame takes under two attempts, 1 from two, 3 from four, 7 from eight, and so on. The
 * grades are coarse and slow to change, since each change may move the distances of many nodes.
 */
final class Weakness {
    /** A link leaves its grade when it is beyond the grade's range by this factor. */
    private static final double MARGIN = 1.25;

    private static final int MOST_ATTEMPTS = 64;

    /** Collisions are blamed for at most this share of the attempts, since a weak link itself makes the medium busy. */
    private static final double MOST_COLLIDING = 0.6;

    /** The lower end of its grade: a power of two. */
    private int attempts = 1;

    int grade() {
        return attempts - 1;
    }

    /** The attempts that collisions could explain, on a medium that is so busy, do not make a link weaker. */
    void observe(double meanAttempts, double busyShare) {
        // The frame and its answer must both find the medium free.
        double clear = Math.max(1 - MOST_COLLIDING, (1 - busyShare) * (1 - busyShare));
        while (attempts < MOST_ATTEMPTS && meanAttempts * clear > 2 * attempts * MARGIN) {
            attempts *= 2;
        }
        while (attempts > 1 && meanAttempts < attempts / MARGIN) {
            attempts /= 2;
        }
    }
}
