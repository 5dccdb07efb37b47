package org.hoplab.routing.staracore;

import org.jspecify.annotations.Nullable;

/** A way as one of a {@link Split}'s choices. It outlasts a time in which it is not allowed. */
final class Choice {
    final Way way;

    /** The p of section III, as it was when the allowed neighbours were last looked at. */
    double probability;

    private @Nullable Returns returns;

    Choice(Way way) {
        this.way = way;
    }

    /** What has come back by end-to-end measurement. */
    Returns returns() {
        if (returns == null) {
            returns = new Returns();
        }
        return returns;
    }

    int neighbour() {
        return way.neighbour().id();
    }
}
