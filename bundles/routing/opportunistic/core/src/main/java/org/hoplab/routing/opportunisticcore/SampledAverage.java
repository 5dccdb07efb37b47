package org.hoplab.routing.opportunisticcore;

import java.util.HashMap;
import java.util.Map;
import org.hoplab.api.routing.PacketQueue;

/** Q-bar as section II-B of the paper prints it: the mean of the queue's length at the cycle's multiples of Ts. */
final class SampledAverage implements QueueAverage {
    private final PacketQueue queue;
    private final Map<Integer, Long> sums = new HashMap<>();
    private int samples;

    SampledAverage(PacketQueue queue) {
        this.queue = queue;
    }

    @Override
    public void watch(int destination) {
        sums.putIfAbsent(destination, 0L);
    }

    @Override
    public void sample() {
        sums.replaceAll((destination, sum) -> sum + queue.size(destination));
        samples++;
    }

    @Override
    public Map<Integer, Double> endCycle() {
        Map<Integer, Double> averages = new HashMap<>();
        for (Map.Entry<Integer, Long> entry : sums.entrySet()) {
            long sum = entry.setValue(0L);
            if (sum > 0) {
                averages.put(entry.getKey(), (double) sum / samples);
            }
        }
        samples = 0;
        return averages;
    }
}
