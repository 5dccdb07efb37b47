package org.hoplab.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.store.SweepResults;

/** The plots of what the runs kept over time: a line for each protocol, and a group for each setting of the other keys. */
record SeriesSection(PanelWriter writer, SweepResults results) {
    private static final int MOST_GROUPS = 8;

    void add() {
        Grid grid = results.grid();
        List<Integer> others = new Selection(results, Map.of())
                .variedAxes().stream()
                        .filter(axis -> !grid.axes().get(axis).choosesRouting()
                                || grid.axes().get(axis).levels().size() > Plots.MOST_SERIES)
                        .toList();
        Function<Integer, List<Integer>> settingOf =
                point -> others.stream().map(axis -> grid.levelOf(point, axis)).toList();
        List<List<Integer>> settings =
                results.points().boxed().map(settingOf).distinct().toList();
        boolean drawn = false;
        for (List<Integer> setting : settings.subList(0, Math.min(settings.size(), MOST_GROUPS))) {
            drawn |= addGroup(results.where(point -> settingOf.apply(point).equals(setting)), others);
        }
        if (drawn && grid.seeds().size() > 1) {
            writer.page().note("A band is the 95% interval over the seeds at each time.");
        }
        if (drawn && settings.size() > MOST_GROUPS) {
            writer.page()
                    .warning("These are the first " + MOST_GROUPS + " of " + Digits.count(settings.size())
                            + " groups over time; series.csv has them all.");
        }
    }

    private boolean addGroup(SweepResults group, List<Integer> sharedAxes) {
        Selection selection = new Selection(group, Map.of());
        Plots plots = new Plots(selection);
        List<String> figures = plots.figuresOverTime();
        if (!figures.isEmpty()) {
            String caption = selection.describe(group.points().findFirst().orElseThrow(), sharedAxes);
            writer.heading(caption.isEmpty() ? "Over time" : "Over time: " + caption);
            figures.stream().map(plots::overTime).forEach(writer::plot);
        }
        return !figures.isEmpty();
    }
}
