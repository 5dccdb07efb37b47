package org.hoplab.routing.opportunisticcore;

import java.util.Map;

/** The paper's Q-bar: a node's packets for each destination, averaged over a cycle. */
interface QueueAverage {
    /** Notes a destination that this node has a packet for. */
    void watch(int destination);

    /** Called at every multiple of Ts, and before {@link #endCycle} if a cycle ends then. */
    default void sample() {}

    /** The averages above zero of the cycle that ends now. */
    Map<Integer, Double> endCycle();
}
