package org.hoplab.testkit;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Results;

/** Results for trying a panel. Their numbers mean nothing. */
record MadeUpResults(boolean isSingleRun, List<String> figures, List<Results.Point> points) implements Results {
    private static final List<String> USUAL = List.of(
            "packets.generated",
            "packets.delivered",
            "deliveryRatio",
            "goodputKbps",
            "delayMs.mean",
            "delayMs.p95",
            "hops.mean",
            "transmissions.data",
            "transmissions.control");

    /** Unless they are {@code defined}, the runs have no flows, nodes or series, and every figure is NaN. */
    static Results ofRun(List<String> more, boolean defined) {
        return new MadeUpResults(true, all(more), List.of(new At(Map.of(), all(more), 1, defined)));
    }

    /** Unless they are {@code defined}, one point has no run either. */
    static Results ofSweep(List<String> more, boolean defined) {
        return new MadeUpResults(
                false,
                all(more),
                List.of(
                        new At(Map.of("routing", "first"), all(more), 3, defined),
                        new At(Map.of("routing", "second"), all(more), defined ? 3 : 0, defined)));
    }

    private static List<String> all(List<String> more) {
        return Stream.concat(USUAL.stream(), more.stream()).toList();
    }

    @Override
    public String labelOf(String figure) {
        return figure;
    }

    private record At(Map<String, String> values, List<String> figures, int seeds, boolean defined)
            implements Results.Point {
        @Override
        public Mean mean(String figure) {
            return new Mean(new Made(1, figures, defined).figure(figure), seeds > 1 && defined ? 0.1 : Double.NaN);
        }

        @Override
        public List<Results.Run> runs() {
            return LongStream.rangeClosed(1, seeds)
                    .<Results.Run>mapToObj(seed -> new Made(seed, figures, defined))
                    .toList();
        }

        @Override
        public Map<String, Map<String, Mean>> nodes() {
            return defined ? Map.of("a", Map.of("forwarded", Mean.of(7), "dropped", Mean.of(1))) : Map.of();
        }

        @Override
        public Map<String, SortedMap<Double, Mean>> series() {
            return defined
                    ? Map.of("series.goodputKbps", new TreeMap<>(Map.of(1.0, Mean.of(40), 2.0, Mean.of(42))))
                    : Map.of();
        }
    }

    private record Made(long seed, List<String> figures, boolean defined) implements Results.Run {
        @Override
        public double figure(String name) {
            return defined && figures.contains(name) ? 0.9 : Double.NaN;
        }

        @Override
        public List<Results.FlowFigures> flows() {
            Map<String, Double> own = Map.of(
                    "generated", 10.0, "delivered", 9.0, "deliveryRatio", 0.9, "goodputKbps", 4.0, "delayMs.mean", 2.5);
            return defined ? List.of(new Results.FlowFigures("a", "b", own)) : List.of();
        }
    }
}
