package org.hoplab.routing.distancecore;

/**
 * A distance as it is advertised.
 *
 * @param sequence even if the destination issued it, odd if a node counted it up on losing its route
 */
public record Distance(int destination, int sequence, int hops) {
    public static final int UNREACHABLE = Integer.MAX_VALUE;

    public boolean isReachable() {
        return hops != UNREACHABLE;
    }

    /** What the neighbour that hears this would have. */
    public Distance oneHopFurther() {
        return isReachable() ? new Distance(destination, sequence, hops + 1) : this;
    }

    /** Only a distance that supersedes another may replace it; that is what keeps routes free of loops. */
    public boolean supersedes(Distance other) {
        return sequence > other.sequence || (sequence == other.sequence && hops < other.hops);
    }
}
