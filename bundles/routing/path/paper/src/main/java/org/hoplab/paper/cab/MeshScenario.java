package org.hoplab.paper.cab;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;

/**
 * One of the paper's random networks, with a run for each protocol, distance and seed.
 *
 * @param settings how it differs from {@code cab/mesh}
 * @param distances the fewest hops between the ends of the measured flow
 */
record MeshScenario(
        Variant variant, String name, String title, List<String> settings, List<Integer> distances, int seeds) {
    static final String CAB = "cab";
    static final List<String> RIVALS = List.of("min-hop", "etx", "iru");
    static final String THROUGHPUT = "flows.0.goodputKbps";

    private static final String ESTIMATE = "flows.0.estimateKbps";
    private static final String FIXED_PATH = "direct-background: true, pin-flows: true, settling-time: 8s";
    private static final String DISTANCE = "traffic.0.hops";

    /** As in section 5.3, a flow is measured on the path that was found before it began. */
    static String routing(String typeAndParameters) {
        return "{type: " + typeAndParameters + ", " + FIXED_PATH + "}";
    }

    MeshScenario withSeeds(int count) {
        return new MeshScenario(variant, name, title, settings, distances, count);
    }

    String cab() {
        return variant.of(CAB, FIXED_PATH);
    }

    Experiment sweep() {
        Stream<String> rivals = Stream.of("min-hop", "etx", "iru, interference-hops: 2");
        return sweep(name, title, Stream.concat(Stream.of(cab()), rivals.map(MeshScenario::routing)));
    }

    Experiment sweep(String sweepName, String summary, Stream<String> routings) {
        return experiment(
                sweepName, summary, "sweep.routing=" + routings.toList(), "sweep." + DISTANCE + "=" + distances);
    }

    /** This network and its seeds, with further settings. */
    Experiment experiment(String experimentName, String summary, String... more) {
        return new Experiment(
                experimentName,
                summary,
                "cab/mesh",
                Stream.of(settings, List.of("sweep.seeds=" + seeds), List.of(more))
                        .flatMap(List::stream)
                        .toList());
    }

    Point of(String routing) {
        return sweep().at("routing", routing);
    }

    static Point at(Point protocol, int distance) {
        return protocol.at(DISTANCE, Integer.toString(distance));
    }

    Point farthest() {
        return at(of(CAB), distances.get(distances.size() - 1));
    }

    /** A figure's mean over the distances. */
    Measure overall(Point protocol, String figure) {
        return distances.stream()
                .map(distance -> at(protocol, distance).figure(figure))
                .reduce(Measure::plus)
                .orElseThrow()
                .times(1.0 / distances.size());
    }

    Measure throughput(String routing) {
        return overall(of(routing), THROUGHPUT);
    }

    /** The ratio of the means (section 5.3), with the interval of the paired differences. */
    static Measure improvement(Measure cab, Measure rival) {
        return cab.minus(rival).over(rival.mean()).plus(Measure.of(1));
    }

    /** By how much CAB's estimate exceeds what its flow gets. */
    static Measure excess(Point cab) {
        return cab.figure(ESTIMATE).minus(cab.figure(THROUGHPUT));
    }

    private Condition beats(String rival) {
        return improvement(throughput(CAB), throughput(rival))
                .named("improvement ratio over " + rival)
                .isAbove(1);
    }

    /** With a claim for each rival, as section 5.4 makes them. */
    Study byRival() {
        return study(RIVALS.stream()
                .map(rival -> Claim.of(title + ": CAB's paths carry more than those of " + rival, beats(rival)))
                .toList());
    }

    /** With the one claim of sections 5.5 to 5.7, that CAB works the best. */
    Study againstAll() {
        return study(List.of(new Claim(
                title + ": CAB's paths carry more than those of min-hop, etx and iru",
                RIVALS.stream().map(this::beats).toList())));
    }

    private Study study(List<Claim> claims) {
        return new Study(List.of(sweep()), List.of(), claims, List.of(ratios(), flows()));
    }

    /** Figures 7a to 12a. */
    private Chart ratios() {
        List<Chart.Series> series = RIVALS.stream()
                .map(rival -> new Chart.Series(
                        "over " + rival,
                        distances.stream()
                                .map(distance -> new Chart.Mark(
                                        distance,
                                        improvement(
                                                at(of(CAB), distance).figure(THROUGHPUT),
                                                at(of(rival), distance).figure(THROUGHPUT))))
                                .toList()))
                .toList();
        return new Chart(
                title + ": improvement ratios",
                "Distance (hops)",
                "CAB's mean throughput over the rival's",
                Chart.Style.BARS,
                series);
    }

    /** Figures 7b to 12b. */
    private Chart flows() {
        List<Chart.Series> series =
                new ArrayList<>(List.of(eachFlow("cab's estimate", CAB, ESTIMATE), eachFlow(CAB, CAB, THROUGHPUT)));
        RIVALS.forEach(rival -> series.add(eachFlow(rival, rival, THROUGHPUT)));
        return new Chart(
                title + ": each flow",
                "Flow, " + seeds + " for each distance of " + distances + " hops",
                "Throughput (kbit/s)",
                Chart.Style.POINTS,
                series);
    }

    private Chart.Series eachFlow(String seriesName, String routing, String figure) {
        return new Chart.Series(
                seriesName,
                IntStream.range(0, distances.size() * seeds)
                        .mapToObj(flow -> new Chart.Mark(
                                flow + 1,
                                at(of(routing), distances.get(flow / seeds))
                                        .figure(figure)
                                        .inRun(flow % seeds)))
                        .toList());
    }
}
