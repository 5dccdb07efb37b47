package org.hoplab.channel.radiocore;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.NodeMap;
import org.jspecify.annotations.Nullable;

/** One sender's mean power at the nodes in its reach, and what has been worked out from that, by threshold. */
final class Coverage {
    final long surveyedAt;
    private final int[] nodes;
    private final double[] meanPowers;
    private final int[] delays;

    private @Nullable ByThreshold<Links> deliveries;
    private @Nullable ByThreshold<Footprint> steady;
    private Map.@Nullable Entry<DoubleUnaryOperator, Links> byPower;

    /** A linked list of answers. It is short, and is searched for every frame. */
    private record ByThreshold<T>(
            double threshold, T answer, @Nullable ByThreshold<T> next) {
        static <T> @Nullable T find(@Nullable ByThreshold<T> first, double threshold) {
            for (ByThreshold<T> known = first; known != null; known = known.next) {
                if (known.threshold == threshold) {
                    return known.answer;
                }
            }
            return null;
        }
    }

    Coverage(long surveyedAt, int[] nodes, double[] meanPowers, int[] delays) {
        this.surveyedAt = surveyedAt;
        this.nodes = nodes;
        this.meanPowers = meanPowers;
        this.delays = delays;
    }

    /** The footprint of every frame where nothing fades. */
    Footprint steady(double senseThreshold, double threshold) {
        Footprint footprint = ByThreshold.find(steady, threshold);
        if (footprint == null) {
            footprint = unfaded(senseThreshold, threshold);
            steady = new ByThreshold<>(threshold, footprint, steady);
        }
        return footprint;
    }

    /** Nearly always every node in reach senses the frame, and the arrays serve as they are. */
    private Footprint unfaded(double senseThreshold, double threshold) {
        boolean[] decodable = new boolean[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            if (meanPowers[i] < senseThreshold) {
                return faded(senseThreshold, threshold, node -> 1);
            }
            decodable[i] = meanPowers[i] >= threshold;
        }
        return new Footprint(nodes.length, nodes, decodable, meanPowers, delays);
    }

    Footprint faded(double senseThreshold, double threshold, IntToDoubleFunction factorAt) {
        int[] sensing = new int[nodes.length];
        boolean[] decodable = new boolean[nodes.length];
        double[] powers = new double[nodes.length];
        int[] after = new int[nodes.length];
        int size = 0;
        for (int i = 0; i < nodes.length; i++) {
            double power = meanPowers[i] * factorAt.applyAsDouble(nodes[i]);
            if (power >= senseThreshold) {
                sensing[size] = nodes[i];
                decodable[size] = power >= threshold;
                powers[size] = power;
                after[size++] = delays[i];
            }
        }
        return new Footprint(size, sensing, decodable, powers, after);
    }

    /** The links that deliver at least {@code least}, given the chance that fading exceeds a factor. */
    Links delivery(double threshold, DoubleUnaryOperator exceeds, double least) {
        Links known = ByThreshold.find(deliveries, threshold);
        if (known != null) {
            return known;
        }
        deliveries =
                new ByThreshold<>(threshold, links(mean -> exceeds.applyAsDouble(threshold / mean), least), deliveries);
        return deliveries.answer();
    }

    /** The same, given the delivery at a mean power. Only the last answer is kept. */
    Links delivery(DoubleUnaryOperator atMeanPower, double least) {
        if (byPower == null || !byPower.getKey().equals(atMeanPower)) {
            byPower = Map.entry(atMeanPower, links(atMeanPower, least));
        }
        return byPower.getValue();
    }

    private Links links(DoubleUnaryOperator atMeanPower, double least) {
        NodeMap<Double> links = new NodeMap<>();
        for (int i = 0; i < nodes.length; i++) {
            double probability = atMeanPower.applyAsDouble(meanPowers[i]);
            if (probability >= least) {
                links.put(nodes[i], probability);
            }
        }
        return links.toLinks(probability -> probability);
    }
}
