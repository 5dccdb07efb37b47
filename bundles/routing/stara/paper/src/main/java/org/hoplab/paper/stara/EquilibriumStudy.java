package org.hoplab.paper.stara;

import static org.hoplab.paper.stara.StaraPaper.MEASUREMENTS;
import static org.hoplab.paper.stara.StaraPaper.VARIANTS;
import static org.hoplab.paper.stara.StaraPaper.series;
import static org.hoplab.paper.stara.StaraPaper.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;

/** Sections III and V in the slotted model, on two paths whose delays are equal when the better has 0.66 of the traffic. */
record EquilibriumStudy(boolean quick) {
    private static final String SHARE = "protocol.largestShare.mean";
    private static final String MEASUREMENT = "routing.measurement";

    private static final double EQUILIBRIUM = 0.66;

    /** Within 0.04 of the equilibrium. */
    private static final double LEAST_SHARE = 0.62;

    private static final double MOST_SHARE = 0.70;

    Study study() {
        return Study.of(equilibrium(), clocks(), convergence(), change());
    }

    private Experiment experiment(String name, String summary, String... settings) {
        Stream<String> common = quick
                ? Stream.of("duration=60s", "warmup=30s", "sweep.seeds=4")
                : Stream.of("duration=100s", "warmup=50s", "sweep.seeds=5");
        return new Experiment(
                name,
                "Two paths: " + summary,
                "stara/wardrop",
                Stream.concat(common, Stream.of(settings)).toList());
    }

    private Study equilibrium() {
        Experiment byVariant = experiment(
                "two-paths",
                "neither alone carries the load.",
                sweep(
                        "routing.type",
                        Stream.concat(VARIANTS.stream(), Stream.of("dsdv")).toList()));
        Function<Function<Point, Condition>, List<Condition>> forAll = condition -> VARIANTS.stream()
                .map(variant -> condition.apply(byVariant.at("routing.type", variant)))
                .toList();
        return new Study(
                List.of(byVariant),
                List.of(),
                List.of(
                        new Claim(
                                "Two paths: every variant converges to the Wardrop equilibrium (sections I and III-A)",
                                forAll.apply(point -> point.figure(SHARE).isBetween(LEAST_SHARE, MOST_SHARE))),
                        new Claim(
                                "Two paths: every variant delivers over 98%",
                                forAll.apply(
                                        point -> point.figure("deliveryRatio").isAbove(0.98))),
                        Claim.of(
                                "Two paths: DSDV cannot carry the load",
                                byVariant
                                        .at("routing.type", "dsdv")
                                        .figure("deliveryRatio")
                                        .isBelow(0.98))));
    }

    private Study clocks() {
        Experiment byOffset = experiment(
                "clocks",
                "P-STARA with clocks that agree, and that are off by up to 5 s.",
                "duration=30s",
                "warmup=15s",
                sweep(MEASUREMENT, MEASUREMENTS),
                sweep("clocks.max-offset", List.of("0s", "5s")));
        List<Condition> unchanged = MEASUREMENTS.stream()
                .map(measurement -> byOffset.at(MEASUREMENT, measurement))
                .map(point -> point.at("clocks.max-offset", "5s")
                        .figure(SHARE)
                        .minus(point.at("clocks.max-offset", "0s").figure(SHARE))
                        .isBetween(-0.01, 0.01))
                .toList();
        return new Study(
                List.of(byOffset),
                List.of(),
                List.of(new Claim(
                        "Two paths: clock offsets leave the shares as they were (sections III and V-C)", unchanged)));
    }

    private Study convergence() {
        List<Integer> ends = quick ? List.of(1, 3, 10) : List.of(1, 2, 3, 5, 10, 15, 20, 40);
        Experiment byTime = Experiment.of(
                "two-paths-course",
                "Two paths: P-STARA from a cold start to several ends.",
                "stara/wardrop",
                "sweep.seeds=" + (quick ? 3 : 10),
                "warmup=0s",
                sweep(MEASUREMENT, MEASUREMENTS),
                sweep("duration", ends.stream().map(end -> end + "s").toList()));
        List<Chart.Series> shares = new ArrayList<>(series(
                MEASUREMENTS,
                ends,
                (measurement, end) -> new Chart.Mark(
                        end,
                        byTime.at(MEASUREMENT, measurement)
                                .at("duration", end + "s")
                                .figure(SHARE))));
        shares.addAll(series(
                List.of("equilibrium"),
                List.of(0, ends.get(ends.size() - 1)),
                (name, time) -> new Chart.Mark(time, EQUILIBRIUM)));
        return new Study(
                List.of(byTime),
                List.of(),
                List.of(),
                List.of(new Chart("Two paths: the split over time", "Time (s)", "The larger share", shares)));
    }

    /** At 350 packets a second most go through a, and b alone can carry them. */
    private Study change() {
        String flow = "{type: poisson, from: s, to: d, rate: 350pps}";
        Experiment failure = experiment(
                "failure",
                "the better one fails at 10 s.",
                "traffic=" + flow,
                "events={at: 10s, fail: a}",
                sweep(MEASUREMENT, MEASUREMENTS));
        Experiment rival = experiment(
                "rival",
                "at 10 s a rival flow takes three quarters of the better one.",
                "traffic=[" + flow + ", {type: poisson, from: a, to: d, rate: 450pps, start: 10s}]",
                sweep(MEASUREMENT, MEASUREMENTS));
        List<Condition> carried = Stream.of(failure, rival)
                .flatMap(
                        experiment -> MEASUREMENTS.stream().map(measurement -> experiment.at(MEASUREMENT, measurement)))
                .map(point -> point.figure("deliveryRatio").isAbove(0.98))
                .toList();
        return new Study(
                List.of(failure, rival),
                List.of(),
                List.of(new Claim("Two paths: the traffic moves when its path fails or a rival flow starts", carried)));
    }
}
