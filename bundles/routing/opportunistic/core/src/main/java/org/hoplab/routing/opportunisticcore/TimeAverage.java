package org.hoplab.routing.opportunisticcore;

import java.util.HashMap;
import java.util.Map;
import org.hoplab.api.routing.Node;

/**
 * Our Q-bar: the packets that wait, averaged over the time of a cycle. For Tc = Ts the paper's samples are no average,
 * and one packet on its way through stands for half a second of congestion.
 */
final class TimeAverage implements QueueAverage {
    private final Node node;
    private final Map<Integer, Long> waitedAtStart = new HashMap<>();
    private long start;

    TimeAverage(Node node) {
        this.node = node;
        start = node.now();
    }

    @Override
    public void watch(int destination) {
        if (!waitedAtStart.containsKey(destination)) {
            waitedAtStart.put(destination, node.queue().waitingTime(destination));
        }
    }

    @Override
    public Map<Integer, Double> endCycle() {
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
