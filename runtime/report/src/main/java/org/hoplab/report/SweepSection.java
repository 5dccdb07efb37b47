package org.hoplab.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.store.Overview;
import org.hoplab.experiment.store.PointSummary;
import org.hoplab.experiment.store.SweepResults;

/** The report of a sweep. */
record SweepSection(Page page, SweepResults results) {
    private static final int MOST_GROUPS = 24;
    private static final int MOST_ROWS = 500;
    private static final int MOST_FAILURES = 20;

    void add(Consumer<String> warnings) {
        Grid grid = results.grid();
        page.paragraph(Digits.count(grid.points(), "point") + " with "
                + Digits.count(grid.seeds().size(), "seed") + " each.");
        if (results.successes() < grid.runs()) {
            String incomplete = "only " + Digits.count(results.successes()) + " of " + Digits.count(grid.runs(), "run")
                    + " are done";
            page.warning("Incomplete: " + incomplete + ". The command that started the sweep resumes it.");
            warnings.accept(incomplete);
        }
        if (results.successes() > 0) {
            addPlots();
            addTables();
        }
        addFailures();
        Origin.add(page, results.provenance(), Optional.empty());
    }

    private void addPlots() {
        Arrangement arrangement = Arrangement.of(results.grid());
        Abscissa abscissa = arrangement.abscissa();
        List<String> labels = arrangement.lineLabels();
        int[] groups = arrangement.groups();
        for (int group : Arrays.copyOf(groups, Math.min(groups.length, MOST_GROUPS))) {
            String caption = arrangement.caption(group);
            page.heading(caption.isEmpty() ? "Plots" : caption);
            List<Object> lines = IntStream.range(0, labels.size())
                    .<Object>mapToObj(line -> Json.object(
                            "label", labels.get(line),
                            "points",
                                    IntStream.range(0, abscissa.labels().size())
                                            .mapToObj(step -> point(arrangement.at(group, line, step)))
                                            .toList()))
                    .toList();
            page.plots("sweep", Json.object("caption", caption, "x", abscissa.document(), "lines", lines));
        }
        if (groups.length > MOST_GROUPS) {
            page.warning("These are the first " + MOST_GROUPS + " of " + Digits.count(groups.length)
                    + " groups of plots; summary.csv has all points.");
        }
    }

    private Object point(int point) {
        PointSummary summary = results.summary(point);
        Map<String, Object> figures = new LinkedHashMap<>();
        summary.figures()
                .forEach((name, estimate) -> figures.put(name, List.of(estimate.mean(), estimate.halfWidth())));
        return Json.object("unstable", summary.unstable() > 0, "caveats", summary.caveats(), "figures", figures);
    }

    private void addTables() {
        Grid grid = results.grid();
        Overview overview = new Overview(results);
        page.heading("Means");
        page.table(overview.alignment(), overview.means(MOST_ROWS));
        page.note(Overview.method(grid) + " " + Overview.ON_UNSTABLE);
        if (grid.points() > MOST_ROWS) {
            page.warning("These are the first " + MOST_ROWS + " points; summary.csv has them all.");
        }
        List<List<String>> differences = overview.differences(MOST_ROWS);
        if (differences.size() > 1) {
            page.heading("Paired differences against " + overview.baseline());
            page.table(overview.alignment(), differences);
        }
    }

    private void addFailures() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Run", "Error")));
        results.failures()
                .limit(MOST_FAILURES)
                .forEach(run -> rows.add(List.of(
                        results.grid().describe(run),
                        results.run(run).orElseThrow().error())));
        if (rows.size() > 1) {
            page.heading(Digits.count(results.failures().count(), "run") + " failed");
            page.table("ll", rows);
        }
    }
}
