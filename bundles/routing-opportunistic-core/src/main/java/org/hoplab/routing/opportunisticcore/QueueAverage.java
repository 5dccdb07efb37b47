package org.hoplab.routing.opportunisticcore;

import java.util.HashMap;
import java.util.Map;
import org.hoplab.api.routing.PacketQueue;

/** The paper's Q-bar: each destination's backlog, sampled every Ts and averaged over a cycle. */
final class QueueAverage {
    private final Map<Integer, Long> sums = new HashMap<>();
    private int samples;

    /** Notes a destination that this node has had a packet for. */
    void watch(int destination) {
        sums.putIfAbsent(destination, 0L);
    }

    void sample(PacketQueue queue) {
        samples++;
        sums.replaceAll((destination, sum) -> sum + queue.size(destination));
    }

    /** The averages above zero of the cycle that ends now. */
    Map<Integer, Double> endCycle() {
        Map<Integer, Double> averages = new HashMap<>();
        sums.forEach((destination, sum) -> {
            if (sum > 0) {
                averages.put(destination, (double) sum / samples);
            }
        });
        sums.replaceAll((destination, sum) -> 0L);
        samples = 0;
        return averages;
    }
}
