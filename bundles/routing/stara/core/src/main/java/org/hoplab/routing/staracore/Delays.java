package org.hoplab.routing.staracore;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A node's mean delay to a destination in each state, in seconds. Immutable. */
final class Delays {
    static final Delays NONE = new Delays(0, state -> 0);

    private final double[] byState;

    Delays(int states, IntToDoubleFunction ofState) {
        byState = new double[states];
        Arrays.setAll(byState, ofState);
    }

    int states() {
        return byState.length;
    }

    double in(int state) {
        return byState[state];
    }
}
