package org.hoplab.experiment.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;

/** A sweep's main figures as text, the same in a terminal and in a report. Each table starts with its header. */
public record Overview(SweepResults results) {
    private static final int FIGURES = 6;

    public static final String ON_UNSTABLE =
            "Unstable: the backlog keeps growing or a queue stays full, so the run's length or the queue's limit sets the delay.";

    /** What the numbers are. */
    public static String method(Grid grid) {
        return grid.seeds().size() == 1
                ? "One seed gives no interval; use --seeds 10."
                : "Means over " + Digits.count(grid.seeds().size(), "seed")
                        + ", ± the half-width of the 95% interval. Delay is that of the delivered packets.";
    }

    /** For each column {@code l} or {@code r}: the swept keys, the figures, and the remarks. */
    public String alignment() {
        return "l".repeat(results.grid().axes().size()) + "r".repeat(FIGURES) + "l";
    }

    public List<List<String>> means(int mostRows) {
        return table(
                List.of("Runs", "Delivered %", "Delay ms", "p95 ms", "Goodput kbit/s", "Hops"),
                IntStream.range(0, results.grid().points()).limit(mostRows),
                results::summary,
                point -> results.summary(point).caveats(),
                "");
    }

    /** Each protocol less the first, seed by seed; only the header if there are not several. */
    public List<List<String>> differences(int mostRows) {
        Grid grid = results.grid();
        return table(
                List.of("Pairs", "Delivered, points", "Delay ms", "p95 ms", "Goodput kbit/s", "Hops"),
                grid.pointsWithBaseline().limit(mostRows),
                results::difference,
                point -> Stream.of(grid.baselineOf(point).orElseThrow(), point)
                        .flatMap(this::namedCaveats)
                        .collect(Collectors.joining("; ")),
                "+");
    }

    private Stream<String> namedCaveats(int point) {
        String caveats = results.summary(point).caveats();
        return caveats.isEmpty() ? Stream.empty() : Stream.of(protocolAt(point) + ": " + caveats);
    }

    private String protocolAt(int point) {
        return results.grid()
                .levelsOf(point)
                .get(results.grid().routingAxis().orElseThrow())
                .label();
    }

    /** The protocol that differences are taken against. */
    public String baseline() {
        return protocolAt(0);
    }

    private List<List<String>> table(
            List<String> header,
            IntStream points,
            IntFunction<PointSummary> summaries,
            IntFunction<String> remarks,
            String plus) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(results.grid().keys().stream(), header.stream(), ""));
        points.forEach(point -> {
            PointSummary summary = summaries.apply(point);
            Stream<String> figures = Stream.of(
                            summary.get(RunRecord.DELIVERY).times(100),
                            summary.get(RunRecord.DELAY),
                            summary.get("delayMs.p95"),
                            summary.get(RunRecord.GOODPUT),
                            summary.get("hops.mean"))
                    .map(estimate -> (estimate.mean() > 0 ? plus : "") + estimate.text());
            rows.add(row(
                    results.grid().levelsOf(point).stream().map(Axis.Level::label),
                    Stream.concat(Stream.of(Digits.count(summary.runs())), figures),
                    remarks.apply(point)));
        });
        return rows;
    }

    private static List<String> row(Stream<String> keys, Stream<String> figures, String remarks) {
        return Stream.of(keys, figures, Stream.of(remarks))
                .flatMap(cells -> cells)
                .toList();
    }
}
