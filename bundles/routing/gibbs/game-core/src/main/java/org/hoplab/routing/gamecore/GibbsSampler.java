package org.hoplab.routing.gamecore;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hoplab.api.RandomStream;

/**
 * Algorithm 2: a random path, the cheaper the likelier, and more so as time goes on.
 *
 * @param temperature gives c, from the costs of the user's paths in rising order
 */
public record GibbsSampler(ToDoubleFunction<double[]> temperature) implements Rule {
    /** With a c that needs no unit: see {@link #scale}. */
    public static final GibbsSampler SCALED = new GibbsSampler(GibbsSampler::scale);

    /** With a constant c, in the unit of the costs. The paper has 1. */
    public static GibbsSampler at(double temperature) {
        return new GibbsSampler(costs -> temperature);
    }

    /**
     * The gap between the two cheapest paths, so that the second is tried about once in t draws. That is as seldom as
     * will still leave a trap in the end. It is at most the least cost, so that a user who is well off stays, and at
     * least a quarter of that, so that paths of nearly equal cost are tried freely.
     */
    private static double scale(double[] rising) {
        return rising.length < 2 ? 0 : Math.min(rising[0], Math.max(rising[0] / 4, rising[1] - rising[0]));
    }

    /** The chance of each path: in proportion to exp(-cost ln(t) / c). */
    public double[] probabilities(double[] costs, long step) {
        double[] rising = costs.clone();
        Arrays.sort(rising);
        double coldness = StrictMath.log((double) step) / Math.max(temperature.applyAsDouble(rising), 1e-300);
        double[] weights = new double[costs.length];
        double total = 0;
        for (int path = 0; path < costs.length; path++) {
            weights[path] = StrictMath.exp((rising[0] - costs[path]) * coldness);
            total += weights[path];
        }
        for (int path = 0; path < costs.length; path++) {
            weights[path] /= total;
        }
        return weights;
    }

    @Override
    public int choose(double[] costs, int current, long step, RandomStream random) {
        double[] probabilities = probabilities(costs, step);
        double draw = random.uniform();
        for (int path = 0; path < costs.length; path++) {
            draw -= probabilities[path];
            if (draw < 0) {
                return path;
            }
        }
        return current;
    }
}
