package org.hoplab.paper.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Study;
import org.hoplab.routing.gamecore.Game;
import org.hoplab.routing.gamecore.Optimum;

/** Figure 4: what each further path gains at the optimum. */
record PathsStudy(boolean quick) {
    private static final double LIGHT = 0.05;
    private static final int LOADS = 24;
    private static final double LOAD_STEP = 0.025;

    Study study() {
        List<Claim> claims = List.of(
                Claim.of(
                        "Random networks: a second path is very beneficial, taken as over 10% (figure 4)",
                        ratio(RandomGame.LAMBDA, 2, 1).isBelow(0.9)),
                Claim.of(
                        "Random networks: a third gains very little, taken as under 5% (figure 4)",
                        ratio(RandomGame.LAMBDA, 3, 2).isAbove(0.95)),
                Claim.of(
                        "Random networks: a fourth is useless, taken as under 1% (figure 4)",
                        ratio(RandomGame.LAMBDA, 4, 3).isAbove(0.99)),
                Claim.of(
                        "Random networks: the gain grows with the load (figure 4)",
                        ratio(RandomGame.LAMBDA, 2, 1).isBelow(ratio(LIGHT, 2, 1))));
        Chart byLoad = new Chart(
                "The first random network: the optimum (figure 4)",
                "Total arrival rate, until a node is overloaded",
                "Global cost",
                IntStream.rangeClosed(1, RandomGame.MOST_PATHS)
                        .mapToObj(PathsStudy::curve)
                        .toList());
        return new Study(List.of(), List.of(), claims, List.of(byLoad));
    }

    private Measure ratio(double lambda, int paths, int fewer) {
        return new Measure.Computed(
                "optimum with " + paths + " paths over that with " + fewer + ", lambda " + lambda,
                quick ? 200 : 1000,
                seed -> {
                    RandomGame network = new RandomGame(new RandomStream(seed));
                    return provedCost(network.game(lambda, paths)) / provedCost(network.game(lambda, fewer));
                });
    }

    /** A cost that is not proved least is no value, which leaves the claim open. */
    private static double provedCost(Game game) {
        Optimum optimum = Optimum.of(game);
        return optimum.isProved() ? optimum.cost() : Double.NaN;
    }

    private static Chart.Series curve(int paths) {
        RandomGame network = new RandomGame(new RandomStream(1));
        List<Chart.Mark> marks = new ArrayList<>();
        for (int load = 1; load <= LOADS; load++) {
            Game game = network.game(load * LOAD_STEP, paths);
            Optimum optimum = Optimum.of(game);
            if (game.isOverloaded(optimum.association())) {
                break;
            }
            marks.add(new Chart.Mark(
                    game.players().stream()
                            .mapToDouble(player -> player.user().rate())
                            .sum(),
                    optimum.cost()));
        }
        return new Chart.Series(paths == 1 ? "1 path" : paths + " paths", marks);
    }
}
