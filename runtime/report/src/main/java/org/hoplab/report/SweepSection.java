package org.hoplab.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.store.Cautions;
import org.hoplab.experiment.store.Figures;
import org.hoplab.experiment.store.Overview;
import org.hoplab.experiment.store.PointSummary;
import org.hoplab.experiment.store.SweepResults;

/** The report of a sweep. */
record SweepSection(Page page, SweepResults results) {
    private static final int MOST_GROUPS = 24;
    private static final int MOST_FURTHER_FIGURES = 12;
    private static final int MOST_ROWS = 500;
    private static final int MOST_FAILURES = 20;

    void add() {
        page.paragraph(Digits.count(results.points().count(), "point") + " with "
                + (results.planned()
                                < results.points().count()
                                        * results.grid().seeds().size()
                        ? "up to "
                        : "")
                + Digits.count(results.grid().seeds().size(), "seed") + " each.");
        if (results.successes() > 0) {
            Cautions.of(results).forEach(caution -> page.warning("Warning: " + caution + "."));
            addPlots();
            addTables();
        }
        addFailures();
    }

    private void addPlots() {
        Arrangement arrangement = Arrangement.of(results.grid());
        Abscissa abscissa = arrangement.abscissa();
        List<String> labels = arrangement.lineLabels();
        int[] groups = arrangement.groups(results.points());
        List<?> further = results.figureNames().stream()
                .filter(name -> Figures.isAdded(name) && !name.endsWith(".atS"))
                .sorted(Comparator.comparing(name -> !name.startsWith(Figures.OBSERVERS)))
                .limit(MOST_FURTHER_FIGURES)
                .map(name -> Json.object("name", name, "title", Words.ofFigure(name), "factor", Words.factor(name)))
                .toList();
        for (int group : Arrays.copyOf(groups, Math.min(groups.length, MOST_GROUPS))) {
            String caption = arrangement.caption(group);
            page.heading(caption.isEmpty() ? "Plots" : caption);
            List<Object> lines = IntStream.range(0, labels.size())
                    .filter(line -> IntStream.range(0, abscissa.labels().size())
                            .anyMatch(step -> results.hasPoint(arrangement.at(group, line, step))))
                    .<Object>mapToObj(line -> Json.object(
                            "label", labels.get(line),
                            "points",
                                    IntStream.range(0, abscissa.labels().size())
                                            .mapToObj(step -> point(arrangement.at(group, line, step)))
                                            .toList()))
                    .toList();
            page.plots(
                    "sweep",
                    Json.object("caption", caption, "x", abscissa.document(), "lines", lines, "further", further));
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
        Overview overview = new Overview(results, MOST_ROWS);
        Overview.Table means = overview.means();
        page.heading("Means");
        page.table(means.alignment(), means.rows());
        page.note(Overview.method(results) + " " + Overview.ON_UNSTABLE);
        if (results.points().count() > MOST_ROWS) {
            page.warning("These are the first " + MOST_ROWS + " points; summary.csv has them all.");
        }
        Overview.Table differences = overview.differences();
        if (differences.rows().size() > 1) {
            page.heading("Paired differences against " + overview.baseline());
            page.table(differences.alignment(), differences.rows());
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
