package org.hoplab.shell.output;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.store.Overview;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.SweepResults;

/** A sweep's means, and the differences between its protocols, as tables for people. */
public final class SweepTable {
    private static final int MOST_ROWS = 60;

    private SweepTable() {}

    public static String of(SweepResults results) {
        Overview overview = new Overview(results);
        String alignment = overview.alignment();
        List<List<String>> means = overview.means(MOST_ROWS);
        StringJoiner text = new StringJoiner("\n\n").add(Columns.of(alignment, means));
        List<List<String>> differences = overview.differences(MOST_ROWS);
        if (differences.size() > 1) {
            text.add("Paired differences against " + Columns.printable(overview.baseline()) + ":\n"
                    + Columns.of(alignment, differences));
        }
        return text.add(Columns.of("l", notes(results, means).map(List::of).toList()))
                .toString();
    }

    private static Stream<String> notes(SweepResults results, List<List<String>> means) {
        Grid grid = results.grid();
        List<String> notes = new ArrayList<>(List.of(Overview.method(grid)));
        if (means.stream().anyMatch(row -> row.get(row.size() - 1).contains(RunRecord.UNSTABLE))) {
            notes.add(Overview.ON_UNSTABLE);
        }
        if (grid.points() > MOST_ROWS) {
            notes.add("These are the first " + MOST_ROWS + " of " + Digits.count(grid.points())
                    + " points; summary.csv has them all.");
        }
        if (results.provenance().request().protocols().isPresent()) {
            grid.axes().get(0).levels().stream()
                    .filter(level -> !level.text().equals(level.label()))
                    .forEach(level -> notes.add(level.label() + " is " + level.text()));
        }
        return notes.stream();
    }
}
