package org.hoplab.paper.gibbs;

import java.util.List;
import org.hoplab.api.RandomStream;
import org.hoplab.routing.gamecore.Association;
import org.hoplab.routing.gamecore.DelayModel;
import org.hoplab.routing.gamecore.Game;
import org.hoplab.routing.gamecore.Play;
import org.hoplab.routing.gamecore.Player;
import org.hoplab.routing.gamecore.Rule;
import org.hoplab.routing.gamecore.User;

/** The example of figure 1, with epsilon = 0.1. */
final class TwoUsers {
    /** Both through U. */
    static final Association OPTIMUM = Association.of(0, 0);
    /** Both through X. */
    static final Association TRAP = Association.of(1, 1);

    private static final double EPSILON = 0.1;
    private static final int X = 0;
    private static final int Y = 1;
    private static final int U = 2;
    private static final int V = 3;
    private static final User USER = new User(1, 1, 1);

    static final Game GAME = new Game(
            DelayModel.PAPER,
            List.of(2 + 2 * EPSILON, 2 + EPSILON, 3.0, 2 + EPSILON),
            List.of(
                    new Player(USER, List.of(List.of(U, V), List.of(X, Y))),
                    new Player(USER, List.of(List.of(U, Y), List.of(X, V)))));

    private TwoUsers() {}

    /** Whether a rule is at the optimum after some steps from a uniform start. */
    static boolean endsAtOptimum(Rule rule, int steps, long seed) {
        RandomStream random = new RandomStream(seed);
        return new Play(GAME, rule, GAME.uniformPaths(random), random)
                .advance(steps)
                .equals(OPTIMUM);
    }
}
