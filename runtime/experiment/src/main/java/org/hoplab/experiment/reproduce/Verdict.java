package org.hoplab.experiment.reproduce;

/** In order from best to worst. */
public enum Verdict {
    HOLDS,
    INCONCLUSIVE,
    FAILS;

    /** The verdict on both together. */
    Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
