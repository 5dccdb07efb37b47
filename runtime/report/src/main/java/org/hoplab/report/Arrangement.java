package org.hoplab.report;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;

/**
 * The parts that a sweep's keys play in its plots. Each combination of the keys that play neither gets its own plots.
 *
 * @param across the axis along the bottom
 * @param lines the axis that gives a line to each value
 */
record Arrangement(Grid grid, OptionalInt across, OptionalInt lines) {
    private static final int MOST_LINES = 8;

    /** Protocols get the lines, and the quantity with the most values goes across. */
    static Arrangement of(Grid grid) {
        List<Integer> varied = IntStream.range(0, grid.axes().size())
                .filter(axis -> size(grid, axis) > 1)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                axis -> grid.axes().get(axis).choosesRouting())
                        .thenComparing(axis ->
                                Abscissa.of(grid.axes().get(axis)).values().isEmpty())
                        .thenComparing(axis -> -size(grid, axis)))
                .toList();
        OptionalInt across = IntStream.concat(
                        varied.stream().mapToInt(axis -> axis),
                        IntStream.range(0, grid.axes().size()))
                .findFirst();
        OptionalInt lines = varied.stream()
                .skip(1)
                .mapToInt(axis -> axis)
                .filter(axis -> grid.axes().get(axis).choosesRouting() || size(grid, axis) <= MOST_LINES)
                .reduce((earlier, later) -> later);
        return new Arrangement(grid, across, lines);
    }

    private static int size(Grid grid, int axis) {
        return grid.axes().get(axis).levels().size();
    }

    Abscissa abscissa() {
        return across.isPresent()
                ? Abscissa.of(grid.axes().get(across.getAsInt()))
                : new Abscissa("", List.of(""), List.of());
    }

    /** One without a name if no key gives lines. */
    List<String> lineLabels() {
        if (lines.isEmpty()) {
            return List.of("");
        }
        Axis axis = grid.axes().get(lines.getAsInt());
        return axis.levels().stream()
                .map(level -> (axis.choosesRouting() ? "" : Words.ofKey(axis.key()) + " ") + level.label())
                .toList();
    }

    /** The first point of each group of plots that has any of these points. */
    int[] groups(IntStream points) {
        return points.map(point -> at(point, 0, 0)).distinct().toArray();
    }

    /** The values that all points of a group share, where others exist. */
    String caption(int group) {
        return IntStream.range(0, grid.axes().size())
                .filter(axis -> size(grid, axis) > 1 && axis != across.orElse(-1) && axis != lines.orElse(-1))
                .mapToObj(axis -> grid.keys().get(axis) + " = "
                        + grid.levelsOf(group).get(axis).label())
                .collect(Collectors.joining(", "));
    }

    int at(int group, int line, int step) {
        int onLine = lines.isPresent() ? grid.with(group, lines.getAsInt(), line) : group;
        return across.isPresent() ? grid.with(onLine, across.getAsInt(), step) : onLine;
    }
}
