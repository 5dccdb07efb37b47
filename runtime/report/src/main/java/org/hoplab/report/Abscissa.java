package org.hoplab.report;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;
import org.hoplab.api.Type;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.scenario.text.Quantities;

/**
 * A swept key as the horizontal axis of a plot.
 *
 * @param values the labels as numbers in one unit; none if they are not all quantities of one kind
 */
record Abscissa(String title, List<String> labels, List<Double> values) {
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)\\s*([a-zA-Zµμ/%]*)");

    /** The kinds whose units are multiples of one another. */
    private static final List<Type<? extends Number>> SCALABLE = List.of(
            Type.NUMBER,
            Type.TIME,
            Type.DISTANCE,
            Type.SPEED,
            Type.SIZE,
            Type.BIT_RATE,
            Type.PACKET_RATE,
            Type.FREQUENCY);

    static Abscissa of(Axis axis) {
        List<String> labels = axis.levels().stream().map(Axis.Level::label).toList();
        List<Matcher> parts =
                labels.stream().map(QUANTITY::matcher).filter(Matcher::matches).toList();
        // Nodes may have numbers for names, but nothing lies between them.
        boolean namesNodes = axis.key().matches(".*\\.(from|to|fail|recover)");
        if (parts.size() < labels.size() || namesNodes) {
            return new Abscissa(axis.key(), labels, List.of());
        }
        String unit = parts.stream()
                .map(part -> part.group(2))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        List<Double> values = parts.stream().allMatch(part -> part.group(2).equals(unit))
                ? parts.stream().map(part -> Double.valueOf(part.group(1))).toList()
                : converted(labels, unit);
        return new Abscissa(axis.key() + (unit.isEmpty() || values.isEmpty() ? "" : " (" + unit + ")"), labels, values);
    }

    private static List<Double> converted(List<String> labels, String unit) {
        return SCALABLE.stream()
                .map(type -> converted(labels, unit, type))
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Double> converted(List<String> labels, String unit, Type<? extends Number> type) {
        try {
            double one = Quantities.parse("1" + unit, type).doubleValue();
            return labels.stream()
                    .map(label -> Quantities.parse(label, type).doubleValue() / one)
                    .toList();
        } catch (InputException ofAnotherKind) {
            return List.of();
        }
    }

    Object document() {
        return Json.object("title", title, "labels", labels, "values", values);
    }
}
