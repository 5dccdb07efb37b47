package org.hoplab.paper.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.gamecore.Association;
import org.hoplab.routing.gamecore.BestResponse;
import org.hoplab.routing.gamecore.Game;
import org.hoplab.routing.gamecore.Optimum;
import org.hoplab.routing.gamecore.Play;
import org.hoplab.routing.gamecore.Rule;

/** Figures 3 and 5: how soon the sampler comes near the optimum of a random network, starting from AODV's paths. */
final class ConvergenceStudy {
    private static final double NEAR = 1.01;
    private static final int MOST_TURNS = 200;
    private static final int BIN = 5;
    private static final int BINS = 20;

    /** A network with its optimum, and the seed for playing it. */
    private record Case(Game game, Optimum optimum, long seed) {
        Play play(Rule rule) {
            return new Play(game, rule, game.firstPaths(), new RandomStream(seed));
        }

        double excess(Association association) {
            return game.cost(association) / optimum.cost();
        }
    }

    /** The turns per user until a run first came near, or the limit; and its cost over the optimum's at the limit. */
    private record Outcome(int turns, double excess) {}

    private record Method(String name, Rule rule, LongFunction<Outcome> outcomes) {}

    private final int networks;
    private final LongFunction<Case> cases = Seeds.remembered(ConvergenceStudy::draw);
    private final Method sampler;
    private final Method greedy;

    ConvergenceStudy(boolean quick, Variant variant) {
        networks = quick ? 60 : 1000;
        sampler = method("the sampler", GibbsPaper.sampler(variant));
        greedy = method("best response", BestResponse.EXACT);
    }

    private static Case draw(long seed) {
        RandomStream random = new RandomStream(seed);
        Game game = new RandomGame(random).game(RandomGame.LAMBDA, RandomGame.MOST_PATHS);
        return new Case(game, Optimum.of(game), random.nextSeed());
    }

    private Method method(String name, Rule rule) {
        return new Method(name, rule, Seeds.remembered(seed -> run(cases.apply(seed), rule)));
    }

    private static Outcome run(Case network, Rule rule) {
        Play play = network.play(rule);
        int turns = MOST_TURNS;
        Association judged = null;
        for (; play.mostTurns() < MOST_TURNS; play.advance(1)) {
            if (turns == MOST_TURNS && !play.association().equals(judged)) {
                judged = play.association();
                turns = network.excess(judged) < NEAR ? play.mostTurns() : turns;
            }
        }
        return new Outcome(turns, network.excess(play.association()));
    }

    Study study() {
        List<Claim> claims = List.of(
                Claim.of(
                        "Random networks: the optimum is found by branch and bound, and proved in every network",
                        Seeds.share(
                                        "share of " + networks + " networks proved",
                                        networks,
                                        seed -> cases.apply(seed).optimum.isProved())
                                .isBetween(1, 1)),
                Claim.of(
                        "Random networks: under 50 iterations per user mostly come within 1% of the optimum (figure 5)",
                        within(sampler, 0, 49).isAbove(0.5)),
                Claim.of(
                        "Random networks: the mean of those iterations is 18.76, to a fifth (figure 5)",
                        meanTurns(sampler).isBetween(15, 22.5)),
                Claim.of(
                        "Random networks: they fit a Poisson distribution, which has 96% of them from 11 to 28 (figure 5)",
                        within(sampler, 11, 28).isAbove(0.9)),
                Claim.of(
                        "Random networks: the sampler comes within 1% in more networks than best response (II-B, III)",
                        within(sampler, 0, MOST_TURNS - 1).isAbove(within(greedy, 0, MOST_TURNS - 1))),
                Claim.of(
                        "Random networks: after " + MOST_TURNS
                                + " iterations per user it is mostly within 1% (figure 3)",
                        endsNear(sampler).isAbove(0.5)));
        return new Study(List.of(), List.of(), claims, List.of(trajectories(), distribution()));
    }

    private Measure within(Method method, int least, int most) {
        return Seeds.share(method.name + ", share that needs " + least + " to " + most, networks, seed -> {
            int turns = method.outcomes.apply(seed).turns;
            return turns >= least && turns <= most;
        });
    }

    private Measure meanTurns(Method method) {
        return new Measure.Computed(
                method.name + ", iterations (" + MOST_TURNS + " where more are needed)",
                networks,
                seed -> method.outcomes.apply(seed).turns);
    }

    private Measure endsNear(Method method) {
        return Seeds.share(
                method.name + ", share within 1%", networks, seed -> method.outcomes.apply(seed).excess < NEAR);
    }

    private Chart trajectories() {
        Case first = cases.apply(1);
        int steps = 50 * RandomGame.USERS;
        List<Chart.Series> series = new ArrayList<>();
        for (Method method : List.of(sampler, greedy)) {
            Play play = first.play(method.rule);
            List<Chart.Mark> marks = new ArrayList<>();
            for (int step = 0; step <= steps; step += BIN) {
                marks.add(new Chart.Mark(step, 100 * (first.excess(play.association()) - 1)));
                play.advance(BIN);
            }
            series.add(new Chart.Series(method.name, marks));
        }
        return new Chart(
                "The first random network: one run (figure 3)", "Step", "Global cost above the optimum (%)", series);
    }

    private Chart distribution() {
        return new Chart(
                "Iterations to come within 1% of the optimum (figure 5)",
                "Iterations per user (last bar: 100 or more)",
                "Share of the networks",
                Chart.Style.BARS,
                List.of(new Chart.Series(
                        sampler.name,
                        IntStream.rangeClosed(0, BINS)
                                .mapToObj(bin -> new Chart.Mark(
                                        (bin + 0.5) * BIN,
                                        within(sampler, bin * BIN, bin == BINS ? MOST_TURNS : (bin + 1) * BIN - 1)))
                                .toList())));
    }
}
