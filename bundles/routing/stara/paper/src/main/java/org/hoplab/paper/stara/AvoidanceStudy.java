package org.hoplab.paper.stara;

import static org.hoplab.paper.stara.StaraPaper.series;
import static org.hoplab.paper.stara.StaraPaper.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.experiment.Chart;
import org.hoplab.api.experiment.Claim;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.hoplab.api.routing.Variant;

/** Section VI: whether flows on the grid avoid each other, and what they gain by it. */
record AvoidanceStudy(SetUp setUp) {
    private static final String RATE = "traffic.0.rate";
    private static final String LOADED = "-loaded";
    private static final String BY_HAND = "static";
    private static final String ROUND_THE_EDGE = "[[24, 32, 40, 48, 56, 57, 58, 59, 60, 61, 62, 63, 55, 47, 39]]";
    private static final String APART =
            "[[3, 2, 10, 18, 26, 34, 42, 50, 58, 59], [4, 5, 13, 21, 29, 37, 45, 53, 61, 60]]";

    /**
     * One placement of the two flows.
     *
     * @param routes by hand, which keep the flows out of each other's carrier sense where they can
     * @param k what A-STARA needs for those routes
     * @param rates in packets a second; the claims are about the last
     */
    private record Layout(String name, String title, String routes, int k, List<Integer> rates) {
        Map<String, String> routings(Variant variant) {
            Map<String, String> routings = new LinkedHashMap<>();
            routings.put("dsdv", "dsdv");
            routings.put(BY_HAND, "{type: static, routes: " + routes + "}");
            routings.put("stara", variant.of("stara"));
            routings.put("a-stara", variant.of("a-stara", "k: " + k));
            routings.put("p-stara", variant.of("p-stara"));
            return routings;
        }

        Point at(String routing, int rate) {
            return new Point(name, Map.of()).at("routing", routing).at(RATE, rate + "pps");
        }

        /** At the highest load, where there are more seeds. */
        Point loaded(String routing) {
            return new Point(name + LOADED, Map.of("routing", routing));
        }

        int topRate() {
            return rates.get(rates.size() - 1);
        }

        Measure delay(String routing) {
            return loaded(routing).figure("flows.0.delayMs.mean");
        }

        /** By both delay and goodput, since a routing that drops its slow packets looks fast. */
        Claim outperforms(String statement, String better, String worse) {
            Function<String, Measure> goodput = routing -> loaded(routing).figure("goodputKbps");
            return Claim.of(
                    title + ": " + statement,
                    delay(better).over(delay(worse)).isBelow(1),
                    goodput.apply(better).over(goodput.apply(worse)).isAbove(0.99));
        }
    }

    Study study() {
        Layout parallel = new Layout("parallel", "Parallel flows", APART, 2, rates(10, 20, 30, 35));
        Layout crossing = new Layout("crossing", "Crossing flows", ROUND_THE_EDGE, 6, rates(10, 30, 40, 50));
        Layout busy = new Layout("busy-crossing", "Crossing a busy flow", ROUND_THE_EDGE, 6, rates(10, 25, 40));
        List<Study> parts = new ArrayList<>(List.of(curve(crossing), crossingClaims(crossing)));
        if (!setUp.quick()) {
            parts.addAll(List.of(curve(busy), crossingClaims(busy)));
        }
        parts.addAll(List.of(curve(parallel), parallelClaims(parallel), convergence()));
        return Study.of(parts.toArray(Study[]::new));
    }

    private List<Integer> rates(Integer... all) {
        return setUp.quick() ? List.of(all[0], all[all.length - 1]) : List.of(all);
    }

    private Experiment experiment(Layout layout, String suffix, String summary, String... settings) {
        Stream<String> length = setUp.quick() ? Stream.of("duration=60s", "warmup=40s") : Stream.empty();
        return setUp.experiment(
                layout.name() + suffix,
                layout.title() + ": " + summary,
                "stara/" + layout.name(),
                Stream.concat(length, Stream.of(settings)));
    }

    private Study curve(Layout layout) {
        Map<String, String> routings = layout.routings(setUp.variant());
        List<String> all = List.copyOf(routings.values());
        routings.keySet().removeAll(List.of("a-stara", "p-stara"));
        Experiment loaded = experiment(
                layout,
                LOADED,
                "at the highest load.",
                sweep("routing", setUp.quick() ? List.copyOf(routings.values()) : all),
                RATE + "=" + layout.topRate() + "pps",
                setUp.seeds(6, 10));
        Experiment byLoad = experiment(
                layout,
                "",
                "by load, with four neighbours a node. The routing static has the routes set by hand.",
                sweep("routing", List.copyOf(routings.values())),
                sweep(RATE, layout.rates().stream().map(rate -> rate + "pps").toList()),
                setUp.seeds(3, 4));
        List<Experiment> maps = Stream.of("dsdv", "stara")
                .map(routing -> experiment(
                        layout,
                        "-" + routing,
                        "one run of " + routing + " at the highest load, for its map.",
                        "routing=" + routings.get(routing),
                        RATE + "=" + layout.topRate() + "pps"))
                .toList();
        Chart chart = new Chart(
                layout.title() + ": throughput and delay of the first flow",
                "Goodput (kbit/s)",
                "Mean delay (ms)",
                series(
                        List.copyOf(routings.keySet()),
                        layout.rates(),
                        (routing, rate) -> new Chart.Mark(
                                layout.at(routing, rate).figure("flows.0.goodputKbps"),
                                layout.at(routing, rate).figure("flows.0.delayMs.mean"))));
        return new Study(List.of(byLoad, loaded), maps, List.of(), List.of(chart));
    }

    private static Study claims(Claim... claims) {
        return new Study(List.of(), List.of(), List.of(claims));
    }

    private static Study crossingClaims(Layout layout) {
        return claims(
                layout.outperforms("routes by hand outperform DSDV (Figure 2)", BY_HAND, "dsdv"),
                layout.outperforms("STARA outperforms DSDV (Figure 2)", "stara", "dsdv"),
                Claim.of(
                        layout.title() + ": STARA does not outperform the routes by hand (Figure 2)",
                        layout.delay("stara").over(layout.delay(BY_HAND)).isAbove(0.95)));
    }

    private static Study parallelClaims(Layout layout) {
        return claims(
                layout.outperforms("STARA outperforms DSDV (Figure 3)", "stara", "dsdv"),
                Claim.of(
                        layout.title()
                                + ": as the load rises, STARA leaves the paths of 7 hops for longer ones (section VI-A)",
                        layout.at("stara", layout.rates().get(0))
                                .figure("hops.mean")
                                .isBelow(8),
                        layout.loaded("stara").figure("hops.mean").isAbove(8)));
    }

    /** A shorter run is the start of a longer one with the same seed, so their difference is the time in between. */
    private Study convergence() {
        List<Integer> ends = setUp.quick() ? List.of(5, 15, 40) : List.of(5, 10, 20, 40, 60);
        List<String> measurements = setUp.quick() ? List.of("distributed") : StaraPaper.MEASUREMENTS;
        Experiment byTime = setUp.ofFamily(
                "parallel-course",
                "Parallel flows of 25 packets a second under STARA, from a cold start to several ends.",
                "stara/parallel",
                "warmup=0s",
                RATE + "=25pps",
                sweep("routing.measurement", measurements),
                sweep("duration", ends.stream().map(end -> end + "s").toList()),
                "sweep.seeds=3");
        List<Integer> steps = IntStream.range(1, ends.size()).boxed().toList();
        BiFunction<String, String, Chart> chart = (figure, label) -> new Chart(
                "Parallel flows: " + label.toLowerCase(Locale.ROOT).replaceAll(" \\(.*", "") + " over time",
                "Time (s)",
                label,
                series(measurements, steps, (measurement, step) -> {
                    Point start =
                            byTime.at("routing.measurement", measurement).at("duration", ends.get(step - 1) + "s");
                    return new Chart.Mark(
                            (ends.get(step - 1) + ends.get(step)) / 2.0,
                            meanBetween(start, start.at("duration", ends.get(step) + "s"), figure));
                }));
        return new Study(
                List.of(byTime),
                List.of(),
                List.of(),
                List.of(
                        chart.apply("delayMs.mean", "Mean delay (ms)"),
                        chart.apply("hops.mean", "Path length (hops)")));
    }

    private static Measure meanBetween(Point start, Point end, String mean) {
        Measure before = start.figure("packets.delivered");
        Measure after = end.figure("packets.delivered");
        return end.figure(mean)
                .times(after)
                .minus(start.figure(mean).times(before))
                .over(after.minus(before));
    }
}
