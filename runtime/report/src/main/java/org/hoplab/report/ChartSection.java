package org.hoplab.report;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.reproduce.Plot;

/** The charts of a reproduction, and their numbers. */
record ChartSection(Page page, List<Plot> plots) {
    private static final int MOST_ROWS = 100;

    void add() {
        if (!plots.isEmpty()) {
            page.heading("Charts");
            page.plots("charts", plots.stream().map(Plot::document).toList());
            plots.forEach(this::addTable);
            page.note("All numbers are in charts.csv. A chart of over " + MOST_ROWS + " marks has no table here.");
        }
    }

    private void addTable(Plot plot) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Series", plot.xLabel(), plot.yLabel(), "")));
        for (Plot.Line line : plot.series()) {
            line.marks()
                    .forEach(mark -> rows.add(
                            List.of(line.name(), text(mark.x()), text(mark.y()), mark.unstable() ? "unstable" : "")));
        }
        if (rows.size() - 1 <= MOST_ROWS) {
            page.folded("Numbers: " + plot.title(), "lrrl", rows);
        }
    }

    private static String text(Plot.Value value) {
        return value.estimate().text()
                + (value.missing() == 0 ? "" : " (no value in " + Digits.count(value.missing(), "seed") + ")");
    }
}
