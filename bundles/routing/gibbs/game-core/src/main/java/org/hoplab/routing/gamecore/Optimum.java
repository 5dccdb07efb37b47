package org.hoplab.routing.gamecore;

import org.hoplab.api.RandomStream;

/**
 * The association of least global cost that a search found.
 *
 * @param isProved whether the search was complete, so that none is cheaper
 */
public record Optimum(Association association, double cost, boolean isProved) {
    private static final long MOST_BRANCHES = 100_000_000;

    /** Searches from an equilibrium that best response finds, and gives up after 100 million branches. */
    public static Optimum of(Game game) {
        return of(game, Play.settle(game, game.firstPaths(), new RandomStream(0)), MOST_BRANCHES);
    }

    /** Searches by branch and bound for something better than {@code known}, through at most so many branches. */
    public static Optimum of(Game game, Association known, long branches) {
        return new BranchAndBound(game, known, branches).search();
    }
}
