package org.hoplab.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Plot;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.plan.Scale;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.store.Descriptions;
import org.hoplab.experiment.store.Figures;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.Sheet;
import org.hoplab.experiment.store.SweepResults;
import org.hoplab.scenario.text.Spelling;

/** Makes the plot of one figure. Each combination of the keys that vary, but for that along x, is a series. */
public record Plots(Selection selection) {
    /** What may stand along x besides a key. */
    public static final String TIME = "time";

    public static final String NODE = "node";

    /** More cannot be told apart. */
    static final int MOST_SERIES = 16;

    private static final int MOST_BARS = 200;
    private static final String PACKET_DELAY = "delayMs";
    private static final String OF_FLOWS = "flows.";
    private static final String OF_NODES = "perNode.";

    /** The key that a report would put along x. */
    public String usualKey() {
        OptionalInt across = Arrangement.of(selection.grid()).across();
        return selection.grid().keys().get(across.orElseThrow(() -> new InputException("plot: --x KEY is missing")));
    }

    /** Means against a key: as lines over quantities and as bars over anything else, unless a style is given. */
    public Plot byKey(String key, String figure, Optional<Plot.Style> wanted) {
        selection.requireFigure(figure);
        Grid grid = selection.grid();
        int axis = grid.keys().indexOf(key);
        List<Integer> levels = selection.levels(axis);
        Optional<Scale> scale = Scale.of(grid.axes().get(axis))
                .filter(numbers -> levels.stream().map(numbers.values()::get).allMatch(Double::isFinite));
        Plot.Style style = wanted.orElse(scale.isPresent() ? Plot.Style.LINES : Plot.Style.BARS);
        boolean isNumeric = scale.isPresent() && style != Plot.Style.BARS;
        List<Integer> others =
                selection.variedAxes().stream().filter(other -> other != axis).toList();
        List<Plot.Series> series = series(others, point -> {
            int level = grid.levelOf(point, axis);
            return Stream.of(new Plot.Mark(
                    isNumeric ? scale.orElseThrow().values().get(level) : levels.indexOf(level),
                    mean(results().mean(point, figure), Words.factor(figure)),
                    Figures.isDelay(figure)
                            && results()
                                    .runsAt(point)
                                    .anyMatch(run -> run.stability().isUnstable())));
        });
        Plot.Axis x = isNumeric
                ? Plot.Axis.of(Words.ofKey(key, scale.orElseThrow().unit()))
                : Plot.Axis.of(
                        Words.ofKey(key),
                        levels.stream()
                                .map(level -> selection.name(axis, level))
                                .toList());
        return new Plot(x, Plot.Axis.of(Words.ofFigure(figure)), style, series);
    }

    /** The figures that the runs keep over time, as {@code OBSERVER.FIGURE}. */
    List<String> figuresOverTime() {
        return columns(RunRecord::series);
    }

    /** A figure over time, in the band of its interval over the seeds. It may go without its observer's name. */
    public Plot overTime(String figure) {
        List<String> kept = figuresOverTime();
        if (kept.isEmpty()) {
            throw new InputException(
                    "these runs kept nothing over time; an observer can, as with --set observers=series");
        }
        String wanted = figure.equals(RunRecord.DELAY) ? PACKET_DELAY : figure;
        List<String> found = kept.contains(wanted)
                ? List.of(wanted)
                : kept.stream().filter(name -> name.endsWith("." + wanted)).toList();
        if (found.size() != 1) {
            throw new InputException(Spelling.unknown("figure over time", figure, kept));
        }
        String name = found.get(0);
        String own = name.substring(name.indexOf('.') + 1);
        boolean isUnique =
                kept.stream().filter(other -> other.endsWith("." + own)).count() == 1;
        String worded = isUnique ? own : name;
        List<Plot.Series> series = series(
                selection.variedAxes(),
                point -> results().series(point).getOrDefault(name, new TreeMap<>()).entrySet().stream()
                        .map(sample -> new Plot.Mark(sample.getKey(), mean(sample.getValue(), Words.factor(worded)))));
        return new Plot(
                "", Plot.Axis.of("Time (s)"), Plot.Axis.of(Words.ofFigure(worded)), Plot.Style.BANDS, series, events());
    }

    /** Those of all points, which may differ. */
    private Map<Double, String> events() {
        Map<Double, Set<String>> all = new TreeMap<>();
        results()
                .points()
                .forEach(point -> Descriptions.events(results().scenario(point))
                        .forEach((at, text) -> all.computeIfAbsent(at, time -> new LinkedHashSet<>())
                                .add(text)));
        Map<Double, String> events = new TreeMap<>();
        all.forEach((at, texts) -> events.put(at, String.join(" or ", texts)));
        return events;
    }

    /** A bar for each node. */
    public Plot byNode(String figure) {
        String name = nodeFigure(figure.startsWith(OF_NODES) ? figure.substring(OF_NODES.length()) : figure);
        List<String> nodes =
                runs().flatMap(run -> run.nodes().rows().stream()).distinct().toList();
        if (nodes.size() > MOST_BARS) {
            throw new InputException("there are " + Digits.count(nodes.size(), "node") + ", and a plot has room for "
                    + MOST_BARS + "; --style cdf --y " + OF_NODES + name + " shows their distribution");
        }
        List<Plot.Series> series = series(
                selection.variedAxes(),
                point -> results().nodes(point).entrySet().stream()
                        .filter(node -> node.getValue().containsKey(name))
                        .map(node -> new Plot.Mark(
                                nodes.indexOf(node.getKey()),
                                mean(requireNonNull(node.getValue().get(name)), Words.factor(name)))));
        return new Plot(Plot.Axis.of("Node", nodes), Plot.Axis.of(Words.ofFigure(name)), Plot.Style.BARS, series);
    }

    private String nodeFigure(String name) {
        List<String> kept = columns(RunRecord::nodes);
        if (!kept.contains(name)) {
            throw new InputException(
                    kept.isEmpty()
                            ? "these runs kept nothing of their nodes; run, sweep and compare do with --nodes"
                            : Spelling.unknown("figure of a node", name, kept));
        }
        return name;
    }

    /**
     * The distribution at each point: of {@code delayMs} over the delivered packets, of {@code flows.FIGURE} over the
     * flows, of {@code perNode.FIGURE} over the nodes, and of any other figure over the runs.
     */
    public Plot distribution(String figure) {
        if (figure.equals(PACKET_DELAY)) {
            // Each percentile stands for a hundredth of its run's packets.
            return distribution(
                    figure, "Delivered packets", RunRecord::delayPercentiles, run -> run.figure("packets.delivered"));
        }
        if (figure.startsWith(OF_NODES)) {
            String name = nodeFigure(figure.substring(OF_NODES.length()));
            return distribution(name, "Nodes", run -> run.nodes().columns().getOrDefault(name, List.of()), run -> 1);
        }
        if (figure.matches("flows\\.\\D.*")) {
            String name = figure.substring(OF_FLOWS.length());
            return distribution(
                    name,
                    "Flows",
                    run -> run.flows().stream()
                            .map(flow -> flow.figures().getOrDefault(name, Double.NaN))
                            .toList(),
                    run -> 1);
        }
        selection.requireFigure(figure);
        return distribution(figure, "Runs", run -> List.of(run.figure(figure)), run -> 1);
    }

    private Plot distribution(
            String figure,
            String things,
            Function<RunRecord, List<Double>> values,
            ToDoubleFunction<RunRecord> weight) {
        double factor = Words.factor(figure);
        List<Plot.Series> series = series(selection.variedAxes(), point -> {
            SortedMap<Double, Double> weights = new TreeMap<>();
            results()
                    .runsAt(point)
                    .forEach(run -> values.apply(run).stream()
                            .filter(Double::isFinite)
                            .forEach(value -> weights.merge(factor * value, weight.applyAsDouble(run), Double::sum)));
            return cumulative(weights).stream();
        });
        return new Plot(
                Plot.Axis.of(Words.ofFigure(figure)),
                Plot.Axis.of(things + ", cumulative (%)"),
                Plot.Style.STEPS,
                series);
    }

    /** The percentage of all weight that lies at or below each value, after a mark at zero from which the line rises. */
    private static List<Plot.Mark> cumulative(SortedMap<Double, Double> weights) {
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Plot.Mark> marks = new ArrayList<>();
        double sum = 0;
        for (Map.Entry<Double, Double> step : weights.entrySet()) {
            if (marks.isEmpty()) {
                marks.add(new Plot.Mark(step.getKey(), Mean.of(0)));
            }
            sum += step.getValue();
            marks.add(new Plot.Mark(step.getKey(), Mean.of(100 * sum / total)));
        }
        return marks;
    }

    /** Gathers the marks of the points that agree on some axes. */
    private List<Plot.Series> series(List<Integer> axes, IntFunction<Stream<Plot.Mark>> marks) {
        Map<List<Integer>, List<Integer>> groups = results()
                .points()
                .boxed()
                .collect(Collectors.groupingBy(
                        point -> axes.stream()
                                .map(axis -> selection.grid().levelOf(point, axis))
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (groups.size() > MOST_SERIES) {
            throw new InputException(
                    "the plot would have " + Digits.count(groups.size()) + " series, and " + MOST_SERIES
                            + " can be told apart; choose among the values of "
                            + axes.stream().map(selection.grid().keys()::get).collect(Collectors.joining(" and "))
                            + " with --where KEY=VALUE");
        }
        return groups.values().stream()
                .map(points -> new Plot.Series(
                        selection.describe(points.get(0), axes),
                        points.stream().flatMap(marks::apply).toList()))
                .toList();
    }

    static Mean mean(Estimate estimate, double factor) {
        return new Mean(factor * estimate.mean(), factor * estimate.halfWidth());
    }

    private List<String> columns(Function<RunRecord, Sheet> sheet) {
        return runs().flatMap(run -> sheet.apply(run).columns().keySet().stream())
                .distinct()
                .toList();
    }

    private Stream<RunRecord> runs() {
        return results().points().boxed().flatMap(results()::runsAt);
    }

    private SweepResults results() {
        return selection.results();
    }
}
