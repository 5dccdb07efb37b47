package org.hoplab.paper.stara;

import static org.hoplab.paper.stara.StaraPaper.MEASUREMENTS;
import static org.hoplab.paper.stara.StaraPaper.MEMBERS;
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
record EquilibriumStudy(SetUp setUp) {
    /** These three are measured on the packets, by the observer. */
    private static final String SHARE = "observers.wardrop.largestShare";

    private static final String SPREAD = "observers.wardrop.slowestOverFastest";
    private static final String UNUSED = "observers.wardrop.unusedOverUsed";

    /** Delays count as equal within this factor. */
    private static final double EQUAL = 1.15;

    private static final String SCENARIO = "stara/wardrop";
    private static final String TYPE = "routing.type";
    private static final String MEASUREMENT = "routing.measurement";

    private static final double EQUILIBRIUM = 0.66;

    /** Within 0.04 of the equilibrium. */
    private static final double LEAST_SHARE = 0.62;

    private static final double MOST_SHARE = 0.70;

    Study study() {
        return Study.of(equilibrium(), clocks(), convergence(), change());
    }

    private Stream<String> settings(String... own) {
        Stream<String> length =
                setUp.quick() ? Stream.of("duration=60s", "warmup=30s") : Stream.of("duration=100s", "warmup=50s");
        return Stream.of(length, Stream.of("observers=wardrop", setUp.seeds(4, 6)), Stream.of(own))
                .flatMap(Function.identity());
    }

    private Experiment experiment(String name, String summary, String... own) {
        return setUp.ofFamily(
                name, "Two paths: " + summary, SCENARIO, settings(own).toArray(String[]::new));
    }

    private Study equilibrium() {
        Experiment loaded = experiment("two-paths", "neither alone carries the load.", sweep(TYPE, MEMBERS));
        Experiment light = experiment(
                "two-paths-light",
                "at 100 packets a second the better one is faster even with all of them.",
                "traffic.0.rate=100pps",
                sweep(TYPE, MEMBERS));
        Experiment single =
                setUp.experiment("two-paths-dsdv", "Two paths: DSDV uses one.", SCENARIO, settings(TYPE + "=dsdv"));
        return new Study(
                List.of(loaded, light, single),
                List.of(),
                List.of(
                        ofEveryMember(
                                "Two paths: the packets on both used paths have the same delay, to 15% (Wardrop's first principle, III-A)",
                                loaded, point -> point.figure(SPREAD).isBelow(EQUAL)),
                        ofEveryMember(
                                "Two paths: the packets divide as at the equilibrium, 0.66 to 0.34 (sections I and III-A)",
                                loaded,
                                point -> point.figure(SHARE).isBetween(LEAST_SHARE, MOST_SHARE)),
                        ofEveryMember(
                                "Two paths: at a light load the unused path is slower than the used one (Wardrop's second principle)",
                                light,
                                point -> point.figure(UNUSED).isAbove(1)),
                        ofEveryMember(
                                "Two paths: every member of the family delivers over 98%",
                                loaded,
                                point -> point.figure("deliveryRatio")
                                        .isAbove(0.98)
                                        .inEveryRun()),
                        Claim.of(
                                "Two paths: DSDV cannot carry the load",
                                single.point().figure("deliveryRatio").isBelow(0.98))));
    }

    private static Claim ofEveryMember(String statement, Experiment byMember, Function<Point, Condition> condition) {
        return new Claim(
                statement,
                MEMBERS.stream()
                        .map(member -> condition.apply(byMember.at(TYPE, member)))
                        .toList());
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
                        .isBetween(-0.01, 0.01)
                        .inEveryRun())
                .toList();
        return new Study(
                List.of(byOffset),
                List.of(),
                List.of(new Claim(
                        "Two paths: clock offsets leave the shares as they were (sections III and V-C)", unchanged)));
    }

    private Study convergence() {
        List<Integer> ends = setUp.quick() ? List.of(1, 3, 10) : List.of(1, 2, 3, 5, 10, 15, 20, 40);
        Experiment byTime = setUp.ofFamily(
                "two-paths-course",
                "Two paths: P-STARA from a cold start to several ends.",
                SCENARIO,
                setUp.seeds(3, 6),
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
                                .figure("protocol.largestShare.mean"))));
        shares.addAll(series(
                List.of("equilibrium"),
                List.of(0, ends.get(ends.size() - 1)),
                (name, time) -> new Chart.Mark(time, EQUILIBRIUM)));
        return new Study(
                List.of(byTime),
                List.of(),
                List.of(),
                List.of(new Chart(
                        "Two paths: the split over time",
                        "Time (s)",
                        "The larger share in the source's table",
                        shares)));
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
