package org.hoplab.paper.stara;

import static org.hoplab.paper.stara.StaraPaper.MEASUREMENTS;
import static org.hoplab.paper.stara.StaraPaper.MEMBERS;
import static org.hoplab.paper.stara.StaraPaper.series;
import static org.hoplab.paper.stara.StaraPaper.sweep;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Study;

/**
 * Sections IV and V: path lengths and overhead. The range reaches the diagonals, since with four neighbours none is as
 * far from the destination as the node itself, and three of the members have only shortest paths.
 */
record FamilyStudy(SetUp setUp) {
    private static final String DIAGONALS = "channel.range=300m";
    private static final String LOOPS = "observers.loops.packets";
    private static final String TYPE = "routing.type";
    private static final String MEASUREMENT = "routing.measurement";

    /** The distance from node 24 to node 27. */
    private static final int SHORTEST = 3;

    Study study() {
        return Study.of(bounds(), costs());
    }

    private Study bounds() {
        Experiment random = setUp.ofFamily(
                "bounds",
                "From a cold start, packets from 24 to 27 choose evenly among the allowed neighbours, in the slotted model.",
                "stara/parallel",
                DIAGONALS,
                "mac=slotted",
                "duration=" + (setUp.quick() ? "5s" : "20s"),
                "warmup=0s",
                "traffic={type: poisson, from: 24, to: 27, rate: 100pps}",
                "routing.exploration=1",
                "observers=loops",
                sweep(TYPE, MEMBERS),
                setUp.seeds(3, 10));
        Measure longestOfA = random.at(TYPE, "a-stara").figure("hops.max");
        Measure longestOfP = random.at(TYPE, "p-stara").figure("hops.max");
        Measure meanOfDelta = random.at(TYPE, "delta-stara").figure("hops.mean");
        return new Study(
                List.of(random),
                List.of(),
                List.of(
                        Claim.of(
                                "A-STARA takes at most S + k hops, here 3 + 2 (section IV-A)",
                                longestOfA.isBetween(SHORTEST, SHORTEST + 2).inEveryRun()),
                        Claim.of(
                                "The delta variant takes at most S / delta hops on average, here 3 / 0.5 (section IV-C)",
                                meanOfDelta.isBetween(SHORTEST, SHORTEST / 0.5)),
                        Claim.of(
                                "P-STARA takes at most 2 S hops, here 6 (section IV-D)",
                                longestOfP.isBetween(SHORTEST, 2 * SHORTEST).inEveryRun()),
                        Claim.of(
                                "No packet of P-STARA visits a node twice, though packets of STARA do (sections IV and IV-D)",
                                random.at(TYPE, "p-stara")
                                        .figure(LOOPS)
                                        .isBetween(0, 0)
                                        .inEveryRun(),
                                random.at(TYPE, "stara")
                                        .figure(LOOPS)
                                        .isAbove(0)
                                        .inEveryRun())));
    }

    private Study costs() {
        Experiment byMember = setUp.ofFamily(
                "variants",
                "The parallel flows at 20 packets a second, with a range that reaches the diagonals.",
                "stara/parallel",
                DIAGONALS,
                "traffic.0.rate=20pps",
                "duration=" + (setUp.quick() ? "20s" : "60s"),
                "warmup=" + (setUp.quick() ? "10s" : "30s"),
                sweep(TYPE, MEMBERS),
                sweep(MEASUREMENT, MEASUREMENTS),
                "sweep.seeds=3");
        BiFunction<String, String, Measure> overhead = (member, measurement) ->
                byMember.at(TYPE, member).at(MEASUREMENT, measurement).figure("airtime.controlShare");
        Chart chart = new Chart(
                "Path length and overhead: each member under both measurements",
                "Mean path length (hops)",
                "Control (% of airtime)",
                Chart.Style.POINTS,
                series(
                        MEMBERS,
                        MEASUREMENTS,
                        (member, measurement) -> new Chart.Mark(
                                byMember.at(TYPE, member)
                                        .at(MEASUREMENT, measurement)
                                        .figure("hops.mean"),
                                overhead.apply(member, measurement).times(100))));
        List<Condition> cheaper = Stream.of("stara", "m-stara", "p-stara")
                .map(member -> overhead.apply(member, "distributed").isBelow(overhead.apply(member, "end-to-end")))
                .toList();
        return new Study(
                List.of(byMember),
                List.of(),
                List.of(new Claim(
                        "Distributed measurement costs less airtime than acknowledgements and probes (section V)",
                        cheaper)),
                List.of(chart));
    }
}
