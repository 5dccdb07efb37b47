package org.hoplab.paper.stara;

import static org.hoplab.paper.stara.StaraPaper.MEASUREMENTS;
import static org.hoplab.paper.stara.StaraPaper.VARIANTS;
import static org.hoplab.paper.stara.StaraPaper.series;
import static org.hoplab.paper.stara.StaraPaper.sweep;

import java.util.List;
import java.util.function.BiFunction;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Study;

/**
 * Sections IV and V: path lengths and overhead. The range reaches the diagonals, since with four neighbours none is as
 * far from the destination as the node itself, and three of the variants have only shortest paths.
 */
record VariantStudy(boolean quick) {
    private static final String DIAGONALS = "channel.range=300m";
    private static final String TYPE = "routing.type";
    private static final String MEASUREMENT = "routing.measurement";

    /** The distance from node 24 to node 27. */
    private static final int SHORTEST = 3;

    Study study() {
        return Study.of(bounds(), costs());
    }

    private Study bounds() {
        Experiment random = Experiment.of(
                "bounds",
                "From a cold start, packets from 24 to 27 choose evenly among the allowed neighbours, in the slotted model.",
                "stara/parallel",
                DIAGONALS,
                "mac=slotted",
                "duration=" + (quick ? "5s" : "20s"),
                "warmup=0s",
                "traffic={type: poisson, from: 24, to: 27, rate: 100pps}",
                "routing.exploration=1",
                sweep(TYPE, VARIANTS),
                "sweep.seeds=" + (quick ? 3 : 5));
        Measure longestOfA = random.at(TYPE, "a-stara").figure("hops.max");
        Measure longestOfP = random.at(TYPE, "p-stara").figure("hops.max");
        Measure meanOfDelta = random.at(TYPE, "delta-stara").figure("hops.mean");
        return new Study(
                List.of(random),
                List.of(),
                List.of(
                        Claim.of(
                                "A-STARA takes at most S + k hops, here 3 + 2 (section IV-A)",
                                longestOfA.isBetween(SHORTEST, SHORTEST + 2)),
                        Claim.of(
                                "The delta variant takes at most S / delta hops on average, here 3 / 0.5 (section IV-C)",
                                meanOfDelta.isBetween(SHORTEST, SHORTEST / 0.5)),
                        Claim.of(
                                "P-STARA takes at most 2 S hops, here 6 (section IV-D)",
                                longestOfP.isBetween(SHORTEST, 2 * SHORTEST))));
    }

    private Study costs() {
        Experiment byVariant = Experiment.of(
                "variants",
                "The parallel flows at 20 packets a second, with a range that reaches the diagonals.",
                "stara/parallel",
                DIAGONALS,
                "traffic.0.rate=20pps",
                "duration=" + (quick ? "20s" : "100s"),
                "warmup=" + (quick ? "10s" : "50s"),
                sweep(TYPE, VARIANTS),
                sweep(MEASUREMENT, MEASUREMENTS),
                "sweep.seeds=3");
        BiFunction<String, String, Measure> overhead = (variant, measurement) ->
                byVariant.at(TYPE, variant).at(MEASUREMENT, measurement).figure("airtime.controlShare");
        Chart chart = new Chart(
                "Path length and overhead: each variant under both measurements",
                "Mean path length (hops)",
                "Control (% of airtime)",
                Chart.Style.POINTS,
                series(
                        VARIANTS,
                        MEASUREMENTS,
                        (variant, measurement) -> new Chart.Mark(
                                byVariant
                                        .at(TYPE, variant)
                                        .at(MEASUREMENT, measurement)
                                        .figure("hops.mean"),
                                overhead.apply(variant, measurement).times(100))));
        List<Condition> cheaper = VARIANTS.stream()
                .map(variant -> overhead.apply(variant, "distributed").isBelow(overhead.apply(variant, "end-to-end")))
                .toList();
        return new Study(
                List.of(byVariant),
                List.of(),
                List.of(new Claim(
                        "Distributed measurement costs less airtime than acknowledgements and probes (section V)",
                        cheaper)),
                List.of(chart));
    }
}
