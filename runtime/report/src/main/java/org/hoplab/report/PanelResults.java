package org.hoplab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Results;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.SweepResults;

/** Results as a panel sees them. */
record PanelResults(SweepResults results, boolean isSingleRun) implements Results {
    @Override
    public List<String> figures() {
        return List.copyOf(results.figureNames());
    }

    @Override
    public String labelOf(String figure) {
        return Words.ofPlainFigure(figure);
    }

    @Override
    public List<Results.Point> points() {
        return results.points()
                .<Results.Point>mapToObj(point -> new At(results, point))
                .toList();
    }

    private record At(SweepResults results, int point) implements Results.Point {
        @Override
        public Map<String, String> values() {
            Map<String, String> values = new LinkedHashMap<>();
            Grid grid = results.grid();
            grid.levelsOf(point).forEach(level -> values.put(grid.keys().get(values.size()), level.label()));
            return values;
        }

        @Override
        public Mean mean(String figure) {
            return Plots.mean(results.mean(point, figure), 1);
        }

        @Override
        public List<Results.Run> runs() {
            return results.runsAt(point)
                    .<Results.Run>map(run -> new Made(results.grid().seedOf(run.run()), run))
                    .toList();
        }

        @Override
        public Map<String, Map<String, Mean>> nodes() {
            Map<String, Map<String, Mean>> nodes = new LinkedHashMap<>();
            results.nodes(point).forEach((node, figures) -> nodes.put(node, means(figures, new LinkedHashMap<>())));
            return nodes;
        }

        @Override
        public Map<String, SortedMap<Double, Mean>> series() {
            Map<String, SortedMap<Double, Mean>> series = new LinkedHashMap<>();
            results.series(point).forEach((figure, times) -> series.put(figure, means(times, new TreeMap<>())));
            return series;
        }

        private static <K, M extends Map<K, Mean>> M means(Map<K, Estimate> estimates, M into) {
            estimates.forEach((key, estimate) -> into.put(key, Plots.mean(estimate, 1)));
            return into;
        }
    }

    private record Made(long seed, RunRecord record) implements Results.Run {
        @Override
        public double figure(String name) {
            return record.figure(name);
        }

        @Override
        public List<Results.FlowFigures> flows() {
            return record.flows().stream()
                    .map(flow -> new Results.FlowFigures(flow.from(), flow.to(), new LinkedHashMap<>(flow.figures())))
                    .toList();
        }
    }
}
