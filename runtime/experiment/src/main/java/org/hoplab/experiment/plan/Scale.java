package org.hoplab.experiment.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputException;
import org.hoplab.api.Type;
import org.hoplab.scenario.text.Quantities;

/**
 * The values of a swept key as numbers in one unit: the first that they name.
 *
 * @param values one for each value of the key; NaN for one that is no quantity, such as {@code unlimited}
 */
public record Scale(String unit, List<Double> values) {
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)\\s*([a-zA-Zµμ/%]*)");

    /** Nodes may have numbers for names, but nothing lies between them. */
    private static final Pattern KEY_OF_NODES = Pattern.compile(".*\\.(from|to|fail|recover|reboot)");

    /** Enough for any value that is typed, and few enough to drop the error of a conversion. */
    private static final MathContext DIGITS = new MathContext(12);

    private static final String DBM = "dBm";

    private static final List<Type<? extends Number>> KINDS = List.of(
            Type.NUMBER,
            Type.TIME,
            Type.DISTANCE,
            Type.SPEED,
            Type.SIZE,
            Type.BIT_RATE,
            Type.PACKET_RATE,
            Type.FREQUENCY,
            Type.POWER);

    /** Empty if the key has no quantities, or some of different kinds. */
    public static Optional<Scale> of(Axis axis) {
        List<Matcher> levels = axis.levels().stream()
                .map(level -> QUANTITY.matcher(level.label().replaceFirst(" \\(\\d+\\)$", "")))
                .toList();
        List<String> units = levels.stream()
                .filter(Matcher::matches)
                .map(level -> level.group(2))
                .distinct()
                .toList();
        if (units.isEmpty() || KEY_OF_NODES.matcher(axis.key()).matches()) {
            return Optional.empty();
        }
        if (units.size() == 1) {
            return Optional.of(new Scale(units.get(0), numbers(levels, level -> Double.parseDouble(level.group(1)))));
        }
        String unit = units.get(units.get(0).isEmpty() ? 1 : 0);
        return KINDS.stream()
                .flatMap(kind -> converted(levels, unit, kind).stream())
                .findFirst();
    }

    /** Whether every value has a place on it. */
    public boolean isComplete() {
        return values.stream().allMatch(Double::isFinite);
    }

    private static Optional<Scale> converted(List<Matcher> levels, String unit, Type<? extends Number> kind) {
        try {
            double one = Quantities.parse(unit.equals(DBM) ? "1mW" : "1" + unit, kind)
                    .doubleValue();
            return Optional.of(new Scale(unit, numbers(levels, level -> {
                double ratio = Quantities.parse(level.group(), kind).doubleValue() / one;
                double value = unit.equals(DBM) ? 10 * StrictMath.log10(ratio) : ratio;
                return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : Double.NaN;
            })));
        } catch (InputException ofAnotherKind) {
            return Optional.empty();
        }
    }

    private static List<Double> numbers(List<Matcher> levels, ToDoubleFunction<Matcher> number) {
        return levels.stream()
                .map(level -> level.matches() ? number.applyAsDouble(level) : Double.NaN)
                .toList();
    }
}
