package org.hoplab.scenario.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hoplab.api.InputException;
import org.hoplab.api.Load;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.Type.Form;
import org.hoplab.scenario.text.Units.Unit;

/** Reads and writes numbers with units. Its exceptions give the cause alone; the caller knows the place. */
public final class Quantities {
    private static final String UNLIMITED = "unlimited";
    private static final Pattern QUANTITY = Pattern.compile(
            "([+-]?(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?)[\\s\\u00a0\\u202f]*([^\\d\\s.,+-]\\D*|)");

    /** Ten years, so that sums of times cannot overflow. */
    private static final BigDecimal MAX_TIME = BigDecimal.valueOf(87_600L * 3600 * Time.SECOND);

    private Quantities() {}

    public static <T> T parse(String text, Type<T> type) {
        return parse(text, type, "");
    }

    /** Reads a quantity, in which a bare number counts in {@code impliedUnit}. */
    @SuppressWarnings("unchecked") // Each of Type's constants pairs its form with the class made here.
    static <T> T parse(String text, Type<T> type, String impliedUnit) {
        Form form = type.form();
        if (form == Form.LIMIT && text.equalsIgnoreCase(UNLIMITED)) {
            return (T) Integer.valueOf(Integer.MAX_VALUE);
        }
        Matcher parts = QUANTITY.matcher(text.strip().replace('\u2212', '-'));
        if (!parts.matches()) {
            throw new InputException("expected " + TypeNames.withExample(type) + ", found '" + text + "'");
        }
        BigDecimal number = new BigDecimal(parts.group(1));
        Unit unit = unit(text, Units.symbol(parts.group(2).isEmpty() ? impliedUnit : parts.group(2)), number, type);
        BigDecimal exact = number.multiply(unit.factor());
        double value = unit.symbol().equals(Units.DBM)
                ? StrictMath.pow(10, number.doubleValue() / 10) / 1000
                : exact.doubleValue();
        if (Double.isInfinite(value)) {
            throw new InputException(text + " is too large");
        }
        if (!type.range().contains(value)) {
            throw new InputException(text + " is out of range: it must be " + TypeNames.range(type));
        }
        return (T)
                switch (form) {
                    case INTEGER, LIMIT, SIZE -> (Object) whole(text, exact);
                    case TIME -> nanoseconds(text, exact);
                    case LOAD -> new Load(value, Units.countsBits(unit));
                    case QUEUE_LIMIT ->
                        unit.symbol().isEmpty()
                                ? new QueueLimit(whole(text, exact), Long.MAX_VALUE)
                                : new QueueLimit(Integer.MAX_VALUE, (long) value);
                    default -> value;
                };
    }

    /** A regular expression, in the part of the syntax that JSON Schema has too, for the usual ways to write a type. */
    public static String pattern(Type<?> type) {
        String number = (type.range().min() < 0 || type.form() == Form.POWER ? "[+-]?" : "\\+?")
                + "(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?";
        String units = Units.of(type.form()).stream().map(Unit::symbol).collect(Collectors.joining("|"));
        return "^" + number + (units.isEmpty() ? "" : " ?(" + units + ")") + "$";
    }

    private static Unit unit(String text, String symbol, BigDecimal number, Type<?> type) {
        List<Unit> units = Units.of(type.form());
        for (Unit unit : units) {
            if (unit.symbol().equals(symbol)) {
                return unit;
            }
        }
        boolean zeroNeedsNoUnit = type.form() != Form.POWER;
        if (symbol.isEmpty() && number.signum() == 0 && zeroNeedsNoUnit) {
            return units.get(0);
        }
        if (symbol.isEmpty()) {
            throw new InputException("'" + text + "' is missing its unit; expected " + TypeNames.withExample(type));
        }
        List<String> symbols = units.stream()
                .map(Unit::symbol)
                .filter(each -> !each.isEmpty() && each.charAt(0) < 128)
                .toList();
        throw new InputException(
                symbols.isEmpty() || type.form() == Form.NUMBER
                        ? "expected " + TypeNames.withExample(type) + ", found '" + text + "'"
                        : "unknown unit '" + symbol + "' in '" + text + "'; use one of " + String.join(", ", symbols));
    }

    private static int whole(String text, BigDecimal exact) {
        if (exact.stripTrailingZeros().scale() > 0) {
            throw new InputException("expected a whole number, found '" + text + "'");
        }
        if (exact.abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new InputException(text + " is too large");
        }
        return exact.intValue();
    }

    private static long nanoseconds(String text, BigDecimal exact) {
        if (exact.abs().compareTo(MAX_TIME) > 0) {
            throw new InputException(text + " is longer than the limit of ten years");
        }
        long rounded = exact.setScale(0, RoundingMode.HALF_UP).longValue();
        if (rounded == 0 && exact.signum() != 0) {
            throw new InputException(text + " is shorter than the clock's tick of 1ns");
        }
        return rounded;
    }

    /** A time as a scenario would have it, exactly. */
    public static String formatTime(long time) {
        if (time < 0) {
            return "-" + formatTime(-Math.max(time, -Long.MAX_VALUE));
        }
        if (time == 0 || time >= Time.SECOND) {
            return plain(BigDecimal.valueOf(time, 9)) + "s";
        }
        if (time >= Time.MILLISECOND) {
            return plain(BigDecimal.valueOf(time, 6)) + "ms";
        }
        return time >= Time.MICROSECOND ? plain(BigDecimal.valueOf(time, 3)) + "us" : time + "ns";
    }

    /** A value in the unit that plugins get. */
    static String format(double value, Form form) {
        return form == Form.TIME
                ? formatTime((long) value)
                : plain(BigDecimal.valueOf(value)) + Units.of(form).get(0).symbol();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
