package org.hoplab.routing.pathcore;

/**
 * What the exchange of paths does beyond the CAB paper's protocol. CAB has a switch for each.
 *
 * @param wholePaths whether advertisements name all hops of a path, so that loops can be refused
 * @param steadyPaths whether paths outlive a new sequence number, and stay while packets use them
 * @param sourceRoutes whether a packet carries its whole path
 * @param ttlMargin the hops that a packet may make beyond those of its source's path
 * @param sparingAdvertisements whether repeats, and changes that leave the best path about as good, take only a part
 *     of the budget
 */
public record Safeguards(
        boolean wholePaths, boolean steadyPaths, boolean sourceRoutes, int ttlMargin, boolean sparingAdvertisements) {
    /** Those of the routings that keep one path for a destination. */
    static final Safeguards LEAST_SUM = new Safeguards(true, true, false, Integer.MAX_VALUE, false);

    boolean hasTtl() {
        return ttlMargin != Integer.MAX_VALUE;
    }
}
