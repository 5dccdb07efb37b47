package org.hoplab.mac.exponential;

import java.util.Map;
import org.hoplab.api.QueueLimit;

/** The settings; {@code ownRates} has the nodes whose service rate is not the common one. */
record Options(double serviceRate, Map<Integer, Double> ownRates, long controlDelay, QueueLimit queue, int retryLimit) {
    Options {
        ownRates = Map.copyOf(ownRates);
    }

    double serviceRate(int node) {
        return ownRates.getOrDefault(node, serviceRate);
    }
}
