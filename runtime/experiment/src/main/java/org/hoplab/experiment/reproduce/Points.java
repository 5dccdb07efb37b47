package org.hoplab.experiment.reproduce;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.experiment.Condition;
import org.hoplab.api.experiment.Measure;
import org.hoplab.api.experiment.Point;
import org.hoplab.api.experiment.Study;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.scenario.text.Spelling;

/** Finds the points that a paper's claims and charts name. */
final class Points {
    private Points() {}

    /** Its number in the grid of its experiment. */
    static int find(Point point, Grid grid) {
        String context = context(point);
        for (String key : point.where().keySet()) {
            if (!grid.keys().contains(key)) {
                throw new InputException(context + Spelling.unknown("swept key", key, grid.keys()));
            }
        }
        int found = 0;
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            Axis swept = grid.axes().get(axis);
            List<String> labels = swept.levels().stream().map(Axis.Level::label).toList();
            String wanted = point.where().get(swept.key());
            if (wanted == null && labels.size() > 1) {
                throw new InputException(context + "it does not say which " + swept.key() + " it means");
            }
            if (wanted != null) {
                int level = IntStream.range(0, labels.size())
                        .filter(each -> labels.get(each).equals(wanted)
                                || swept.levels().get(each).text().equals(wanted))
                        .findFirst()
                        .orElseThrow(() -> new InputException(context + Spelling.unknown(swept.key(), wanted, labels)));
                found = grid.with(found, axis, level);
            }
        }
        return found;
    }

    /** The start of a message about a mistake in it. */
    static String context(Point point) {
        return "a claim or chart about the experiment " + point.experiment() + ": ";
    }

    static Stream<Point> of(Study study) {
        return Stream.concat(
                study.claims().stream()
                        .flatMap(claim -> claim.conditions().stream())
                        .flatMap(Points::of),
                study.charts().stream()
                        .flatMap(chart -> chart.series().stream())
                        .flatMap(series -> series.marks().stream())
                        .flatMap(mark -> Stream.concat(figures(mark.x()), figures(mark.y())))
                        .map(Measure.Figure::point));
    }

    private static Stream<Point> of(Condition condition) {
        return condition instanceof Condition.Within within
                ? figures(within.measure()).map(Measure.Figure::point)
                : Stream.of(((Condition.Stable) condition).point());
    }

    static Stream<Measure.Figure> figures(Measure measure) {
        if (measure instanceof Measure.Pair pair) {
            return Stream.concat(figures(pair.left()), figures(pair.right()));
        }
        if (measure instanceof Measure.Summary summary) {
            return figures(summary.measure());
        }
        if (measure instanceof Measure.Named named) {
            return figures(named.measure());
        }
        return measure instanceof Measure.Figure figure ? Stream.of(figure) : Stream.empty();
    }

    /** Such as {@code hole(exor, 500pps)}. */
    static String name(Point point) {
        return point.experiment()
                + (point.where().isEmpty()
                        ? ""
                        : "(" + String.join(", ", point.where().values()) + ")");
    }
}
