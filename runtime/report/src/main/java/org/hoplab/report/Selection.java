package org.hoplab.report;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.store.Cautions;
import org.hoplab.experiment.store.Collation;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.SweepResults;
import org.hoplab.scenario.text.Spelling;

/** The points of some folders that a plot or a table is to show, under the names that it is to give them. */
public final class Selection implements AutoCloseable {
    private final SweepResults results;
    private final Map<String, String> names;

    Selection(SweepResults results, Map<String, String> names) {
        this.results = results;
        this.names = names;
    }

    /**
     * Opens the folders, and warns of all that a reader of their results should know.
     *
     * @param keys those that are needed, swept or not
     * @param where for some keys, the values to keep
     * @param names what to call some values
     */
    public static Selection read(
            List<Path> folders,
            List<String> keys,
            Map<String, List<String>> where,
            Map<String, String> names,
            Consumer<String> warnings) {
        SweepResults all = Collation.read(
                folders, Stream.concat(keys.stream(), where.keySet().stream()).toList(), warnings);
        try {
            SweepResults kept = all;
            for (Map.Entry<String, List<String>> condition : where.entrySet()) {
                int axis = all.grid().keys().indexOf(condition.getKey());
                Set<Integer> levels = new HashSet<>();
                condition
                        .getValue()
                        .forEach(value -> levels.addAll(levels(all.grid().axes().get(axis), value)));
                kept = kept.where(point -> levels.contains(all.grid().levelOf(point, axis)));
            }
            checkNames(all.grid(), names);
            if (kept.successes() == 0) {
                throw new InputException(
                        kept.planned() == 0 ? "no point has all the values of --where" : "no run has ended well yet");
            }
            Cautions.ofMissingRuns(kept).ifPresent(warnings);
            Cautions.of(kept).forEach(warnings);
            return new Selection(kept, names);
        } catch (RuntimeException e) {
            all.close();
            throw e;
        }
    }

    /** Those with this label or text, or else those of the plugin with this name. */
    private static List<Integer> levels(Axis axis, String value) {
        List<Predicate<Axis.Level>> tests = List.of(
                level -> level.label().equals(value) || level.text().equals(value),
                level -> level.label().startsWith(value + " "));
        return tests.stream()
                .map(test -> IntStream.range(0, axis.levels().size())
                        .filter(level -> test.test(axis.levels().get(level)))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException("--where: "
                        + Spelling.unknown(axis.key(), value, labels(axis).toList())));
    }

    private static void checkNames(Grid grid, Map<String, String> names) {
        List<String> labels = grid.axes().stream().flatMap(Selection::labels).toList();
        names.keySet().stream()
                .filter(name -> !labels.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("--rename: " + Spelling.unknown("value", name, labels));
                });
    }

    private static Stream<String> labels(Axis axis) {
        return axis.levels().stream().map(Axis.Level::label);
    }

    SweepResults results() {
        return results;
    }

    Grid grid() {
        return results.grid();
    }

    /** The places on an axis of the values that some point has. */
    List<Integer> levels(int axis) {
        return results.points()
                .map(point -> grid().levelOf(point, axis))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** The axes on which the points differ. */
    List<Integer> variedAxes() {
        return IntStream.range(0, grid().axes().size())
                .filter(axis -> levels(axis).size() > 1)
                .boxed()
                .toList();
    }

    String name(int axis, int level) {
        String label = grid().axes().get(axis).levels().get(level).label();
        return names.getOrDefault(label, label);
    }

    /** A point by its values on some axes. A bare number gets its key before it. */
    String describe(int point, List<Integer> axes) {
        return axes.stream()
                .map(axis -> {
                    String name = name(axis, grid().levelOf(point, axis));
                    return name.matches("[\\d.+-]+|true|false")
                            ? Words.ofKey(grid().keys().get(axis)) + " " + name
                            : name;
                })
                .collect(Collectors.joining(", "));
    }

    /** Refuses a figure that no run has, with the names of those that some have. */
    void requireFigure(String figure) {
        if (results.points().boxed().flatMap(results::runsAt).noneMatch(run -> run.has(figure))
                || (figure.startsWith(RunRecord.LOSS) && !results.figureNames().contains(figure))) {
            throw new InputException(Spelling.unknown("figure", figure, results.figureNames()));
        }
    }

    @Override
    public void close() {
        results.close();
    }
}
