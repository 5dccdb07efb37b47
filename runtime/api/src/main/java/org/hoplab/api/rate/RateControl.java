package org.hoplab.api.rate;

import org.osgi.annotation.versioning.ConsumerType;

/** Chooses the rates from one node to one neighbour. Every rate that it returns is one of its {@link RateLink}'s. */
@ConsumerType
public interface RateControl {
    /** The rate that it thinks best at present, which estimators and routers are told. Asking must change nothing. */
    Rate best();

    /**
     * The rate of an attempt that starts now. Frames are aggregated only at the {@link #best} rate, so that trying
     * another costs one frame.
     *
     * @param failures how many attempts at this frame have failed; 0 begins a new frame
     */
    default Rate choose(int failures) {
        return best();
    }

    /** An attempt has ended. */
    default void attempted(Attempt attempt) {}

    /**
     * Whether a frame gets another attempt after so many have failed.
     *
     * @param withinLimit whether the MAC's retry limit would allow one
     */
    default boolean mayRetry(int failures, boolean withinLimit) {
        return withinLimit;
    }

    /** The MAC has given up on a frame. */
    default void gaveUp() {}
}
