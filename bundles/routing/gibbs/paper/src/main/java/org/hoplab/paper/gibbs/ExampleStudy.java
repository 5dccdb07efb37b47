package org.hoplab.paper.gibbs;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.RandomStream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.gamecore.Association;
import org.hoplab.routing.gamecore.BestResponse;
import org.hoplab.routing.gamecore.GibbsSampler;
import org.hoplab.routing.gamecore.Play;
import org.hoplab.routing.gamecore.Rule;

/** Sections II-B and III: the two users of figure 1. */
final class ExampleStudy {
    private static final int EARLY = 100;
    private static final int LATE = 10_000;
    private static final int SEEDS = 2000;
    /** Four and a half standard errors of a share of that many seeds. */
    private static final double SAMPLING_ERROR = 0.05;

    private static final int TRAJECTORY_STEPS = 200;

    private ExampleStudy() {}

    static Study ofTheSampler(boolean quick, Variant variant) {
        Measure share = atOptimum("the sampler", GibbsPaper.sampler(variant), LATE, quick ? 200 : SEEDS);
        return new Study(
                List.of(),
                List.of(),
                List.of(Claim.of(
                        "Two users: Algorithm 2 ends at the optimum (Theorem 1, figure 2)", share.isAbove(0.95))));
    }

    static Study ofTheModel(boolean quick) {
        List<Claim> claims = List.of(
                Claim.of(
                        "Two users: the equilibria cost 4 + 2/(1 + e) and 2/e + 2/(1 + e), at e = 0.1 (II-B)",
                        costs("optimum", TwoUsers.OPTIMUM, 5.8182),
                        costs("bad equilibrium", TwoUsers.TRAP, 21.8182),
                        costs("one mixed state", Association.of(0, 1), 41.3333),
                        costs("the other", Association.of(1, 0), 41.3333)),
                Claim.of(
                        "Two users: best response ends at the optimum in half of the runs (II-B)",
                        near(atOptimum("best response", BestResponse.EXACT, EARLY, SEEDS), 0.5)),
                new Claim(
                        "Two users: the sampler is at the optimum as often as its Markov chain says (III)",
                        chances(quick)));
        return new Study(List.of(), List.of(), claims, List.of(trajectories()));
    }

    /** The exact values are those of the chain over the four associations. */
    private static List<Condition> chances(boolean quick) {
        List<Condition> conditions =
                new ArrayList<>(List.of(chance(1, EARLY, 0.500), chance(10, EARLY, 0.609), chance(20, EARLY, 0.867)));
        if (!quick) {
            conditions.addAll(List.of(chance(10, LATE, 0.612), chance(20, LATE, 0.989)));
        }
        return conditions;
    }

    private static Condition chance(int temperature, int steps, double exact) {
        return near(atOptimum("c = " + temperature, GibbsSampler.at(temperature), steps, SEEDS), exact);
    }

    private static Condition costs(String name, Association association, double expected) {
        return around(new Measure.Constant(name, TwoUsers.GAME.cost(association)), expected, 1e-4);
    }

    private static Condition near(Measure share, double expected) {
        return around(share, expected, SAMPLING_ERROR);
    }

    /** The bounds are rounded to four decimals, since they are printed. */
    private static Condition around(Measure measure, double expected, double margin) {
        return measure.isBetween(
                Math.rint((expected - margin) * 1e4) / 1e4, Math.rint((expected + margin) * 1e4) / 1e4);
    }

    private static Measure atOptimum(String name, Rule rule, int steps, int seeds) {
        return Seeds.share(
                name + ", share at the optimum at step " + steps,
                seeds,
                seed -> TwoUsers.endsAtOptimum(rule, steps, seed));
    }

    private static Chart trajectories() {
        return new Chart(
                "Two users: one run from the bad equilibrium (figure 2)",
                "Step",
                "Global cost",
                List.of(
                        trajectory("scaled c", GibbsSampler.SCALED),
                        trajectory("c = 20", GibbsSampler.at(20)),
                        trajectory("c = 1", GibbsSampler.at(1))));
    }

    /** The first step is blind to costs, so it is left out; else even c = 1 would leave the trap by luck. */
    private static Chart.Series trajectory(String name, Rule sampler) {
        Rule fromSecondStep = (costs, current, step, random) -> sampler.choose(costs, current, step + 1, random);
        Play play = new Play(TwoUsers.GAME, fromSecondStep, TwoUsers.TRAP, new RandomStream(1));
        List<Chart.Mark> marks = new ArrayList<>();
        for (int step = 1; step <= TRAJECTORY_STEPS; step++) {
            marks.add(new Chart.Mark(step, TwoUsers.GAME.cost(play.association())));
            play.advance(1);
        }
        return new Chart.Series(name, marks);
    }
}
