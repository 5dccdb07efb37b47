package org.hoplab.routing.gamecore;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hoplab.api.RandomStream;

/** The loop of Algorithms 1 and 2: at each step one player, drawn uniformly, picks a path. */
public final class Play {
    private final Game game;
    private final Rule rule;
    private final RandomStream random;
    private final int[] turns;
    private Association association;
    private long steps;

    public Play(Game game, Rule rule, Association start, RandomStream random) {
        this.game = game;
        this.rule = rule;
        this.random = random;
        turns = new int[game.players().size()];
        association = start;
    }

    public Association association() {
        return association;
    }

    /** The most turns that any player has had: the "iterations per user" of figure 5. */
    public int mostTurns() {
        return Arrays.stream(turns).max().orElse(0);
    }

    /** Makes some steps, and returns where they led. */
    public Association advance(long count) {
        for (long made = 0; made < count; made++) {
            int player = random.below(turns.length);
            turns[player]++;
            double[] costs = game.repercussions(player, association);
            association = association.with(player, rule.choose(costs, association.pathOf(player), ++steps, random));
        }
        return association;
    }

    /** Algorithm 1 to its end, which Proposition 1 guarantees. */
    public static Association settle(Game game, Association start, RandomStream random) {
        Play play = new Play(game, BestResponse.EXACT, start, random);
        while (!play.isAtEquilibrium()) {
            play.advance(game.players().size());
        }
        return play.association;
    }

    private boolean isAtEquilibrium() {
        return IntStream.range(0, turns.length).allMatch(player -> {
            int path = association.pathOf(player);
            return BestResponse.EXACT.choose(game.repercussions(player, association), path) == path;
        });
    }
}
