package org.hoplab.report;

import java.util.List;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Scale;

/**
 * A swept key as the horizontal axis of a plot.
 *
 * @param values the labels as numbers in one unit; none if they are not all quantities of one kind
 */
record Abscissa(String title, List<String> labels, List<Double> values) {
    static Abscissa of(Axis axis) {
        return new Abscissa(
                Words.ofKey(axis),
                axis.levels().stream().map(Axis.Level::label).toList(),
                Scale.of(axis).filter(Scale::isComplete).map(Scale::values).orElse(List.of()));
    }

    Object document() {
        return Json.object("title", title, "labels", labels, "values", values);
    }
}
