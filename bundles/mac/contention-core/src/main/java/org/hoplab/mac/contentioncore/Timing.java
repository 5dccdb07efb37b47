package org.hoplab.mac.contentioncore;

/**
 * The short times of a physical layer, in nanoseconds.
 *
 * @param difs for how long the medium must be idle before slots count
 * @param sensing a signal that arrives this close to the end of a wait is noticed too late, which is how frames collide
 */
public record Timing(long slot, long sifs, long difs, long sensing, Access access) {
    /** The rules by which a station counts down. */
    public enum Access {
        /** As in ns-2: a new packet goes at once if the interframe space has passed, and draws a backoff if not. */
        NS2,
        /** A new packet that finds the medium idle waits one interframe space, and draws no backoff. */
        DCF,
        /** Such a packet waits for the next slot, and the end of the interframe space counts as a slot. */
        EDCA
    }

    /** The mean wait for an idle medium with a contention window of so many slots. */
    public long meanWait(int window) {
        return difs + window * slot / 2;
    }
}
