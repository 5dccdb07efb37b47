package org.hoplab.routing.fixed;

/** What makes a path short. */
enum PathMetric {
    HOPS,
    /** Expected transmissions: the sum of 1/p over the links. */
    ETX
}
