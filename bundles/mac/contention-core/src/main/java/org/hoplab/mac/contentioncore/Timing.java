package org.hoplab.mac.contentioncore;

/**
 * The short times of a physical layer, in nanoseconds.
 *
 * @param difs for how long the medium must be idle before slots count
 * @param sensing a signal that arrives this close to the end of a wait is noticed too late, which is how frames collide
 */
public record Timing(long slot, long sifs, long difs, long sensing) {
    /** The mean wait for an idle medium with a contention window of so many slots. */
    public long meanWait(int window) {
        return difs + window * slot / 2;
    }
}
