package org.hoplab.routing.gamecore;

import org.hoplab.api.RandomStream;

/**
 * Algorithm 1: the cheapest path.
 *
 * @param margin the part of its cost that a user must save to have an incentive
 */
public record BestResponse(double margin) implements Rule {
    /** Moves for any saving that is more than rounding. */
    public static final BestResponse EXACT = new BestResponse(1e-12);

    @Override
    public int choose(double[] costs, int current, long step, RandomStream random) {
        return choose(costs, current);
    }

    int choose(double[] costs, int current) {
        int best = current;
        for (int path = 0; path < costs.length; path++) {
            if (costs[path] < costs[best]) {
                best = path;
            }
        }
        return costs[best] < (1 - margin) * costs[current] ? best : current;
    }
}
