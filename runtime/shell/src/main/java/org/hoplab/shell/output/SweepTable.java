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
        Overview overview = new Overview(results, MOST_ROWS);
        Overview.Table means = overview.means();
        StringJoiner text = new StringJoiner("\n\n").add(Columns.of(means.alignment(), means.rows()));
        Overview.Table differences = overview.differences();
        if (differences.rows().size() > 1) {
            text.add("Paired differences against " + Columns.printable(overview.baseline()) + ":\n"
                    + Columns.of(differences.alignment(), differences.rows()));
        }
        return text.add(Columns.of(
                        "l", notes(results, means.rows()).map(List::of).toList()))
                .toString();
    }

    private static Stream<String> notes(SweepResults results, List<List<String>> means) {
        Grid grid = results.grid();
        List<String> notes = new ArrayList<>(List.of(Overview.method(results)));
        if (means.stream().anyMatch(row -> row.get(row.size() - 1).contains(RunRecord.UNSTABLE))) {
            notes.add(Overview.ON_UNSTABLE);
        }
        if (grid.points() > MOST_ROWS) {
            notes.add("These are the first " + MOST_ROWS + " of " + Digits.count(grid.points())
                    + " points; summary.csv has them all.");
        }
        if (results.provenances().get(0).request().protocols().isPresent()) {
            grid.axes().get(0).levels().stream()
                    .filter(level -> !level.text().equals(level.label()))
                    .forEach(level -> notes.add(level.label() + " is " + level.text()));
        }
        return notes.stream();
    }
}
