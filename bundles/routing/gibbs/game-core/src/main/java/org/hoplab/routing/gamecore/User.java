package org.hoplab.routing.gamecore;

/**
 * A flow, as the nodes on its path see it (section II-A).
 *
 * @param trafficClass 1 preempts all others
 * @param rate in the unit of the nodes' service rates
 * @param weight what its delay counts for in the global cost
 */
public record User(int trafficClass, double rate, double weight) {
    public User {
        if (trafficClass < 1 || !(rate >= 0 && weight >= 0) || !Double.isFinite(rate + weight)) {
            throw new IllegalArgumentException(
                    "not a user: class " + trafficClass + ", rate " + rate + ", weight " + weight);
        }
    }
}
