package org.hoplab.api.routing;

/** What can be known of a link. Later releases may add more. */
public enum Metric {
    /** The probability that the neighbour decodes a frame from this node. */
    DELIVERY,
    /** The probability that this node decodes a frame from the neighbour. */
    REVERSE_DELIVERY,
    /** Available bandwidth towards the neighbour, in bits a second. */
    BANDWIDTH,
    /**
     * Seconds from a packet's joining this node's queue to its arrival at the neighbour. It is taken across two clocks, so
     * it may be negative.
     */
    DELAY,
    /** The mean number of attempts that a data frame to the neighbour takes until it is acknowledged. */
    ATTEMPTS
}
