package org.hoplab.routing.opportunisticcore;

import java.util.HashMap;
import java.util.Map;
import org.hoplab.api.routing.Node;

/**
 * The paper's Q-bar: the packets waiting for each destination, averaged over the time of a cycle. Its formula samples
 * the queue every Ts instead, which for Tc = Ts is no average: one packet on its way through would stand for
 * half a second of congestion.
 */
final class QueueAverage {
    private final Node node;
    private final Map<Integer, Long> waitedAtStart = new HashMap<>();
    private long start;

    QueueAverage(Node node) {
        this.node = node;
        start = node.now();
    }

    /** Notes a destination that this node has a packet for. */
    void watch(int destination) {
        if (!waitedAtStart.containsKey(destination)) {
            waitedAtStart.put(destination, node.queue().waitingTime(destination));
        }
    }

    /** The averages above zero of the cycle that ends now. */
    Map<Integer, Double> endCycle() {
        Map<Integer, Double> averages = waitedAtStart.isEmpty() ? Map.of() : new HashMap<>();
        long length = node.now() - start;
        for (Map.Entry<Integer, Long> entry : waitedAtStart.entrySet()) {
            int destination = entry.getKey();
            long waited = node.queue().waitingTime(destination);
            long growth = waited - entry.setValue(waited);
            double average = length == 0 ? node.queue().size(destination) : (double) growth / (double) length;
            if (average > 0) {
                averages.put(destination, average);
            }
        }
        start = node.now();
        return averages;
    }
}
