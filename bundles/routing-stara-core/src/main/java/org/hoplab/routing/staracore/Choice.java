package org.hoplab.routing.staracore;

/** A way as one of a {@link Split}'s choices. It outlasts a time in which it is not allowed. */
final class Choice {
    final Way way;

    /** The p of section III. */
    double probability;

    /** The D_j of (1) in seconds, or NaN before the first sample. */
    double delay = Double.NaN;

    /** By how much the delay has lately grown in an update. */
    double trend;

    /** What has come back by end-to-end measurement. */
    final Returns returns = new Returns();

    Choice(Way way) {
        this.way = way;
    }

    int neighbour() {
        return way.neighbour().id();
    }
}
