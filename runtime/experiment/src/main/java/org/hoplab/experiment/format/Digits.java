package org.hoplab.experiment.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Numbers for people. */
public final class Digits {
    public static final String UNDEFINED = "-";

    private Digits() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Such as {@code 1 run} and {@code 2 runs}. */
    public static String count(long count, String thing) {
        return count(count) + " " + thing + (count == 1 ? "" : "s");
    }

    /** Such as {@code queue-full 12, ttl 3}, without the counts that are 0. */
    public static String counts(Map<String, ? extends Number> byName) {
        return byName.entrySet().stream()
                .filter(entry -> entry.getValue().longValue() > 0)
                .map(entry -> entry.getKey() + " " + count(entry.getValue().longValue()))
                .collect(Collectors.joining(", "));
    }

    /** At least three significant digits. */
    public static String figure(double value) {
        double size = Math.abs(value);
        return Double.isFinite(value)
                ? String.format(
                        Locale.ROOT,
                        size >= 1000 ? "%,.0f" : size >= 100 ? "%.1f" : size >= 1 || size == 0 ? "%.2f" : "%.3g",
                        value)
                : UNDEFINED;
    }

    /** Rounded down, so that 100% means every packet. */
    public static String percent(double ratio) {
        return Double.isFinite(ratio)
                ? BigDecimal.valueOf(ratio).movePointRight(2).setScale(2, RoundingMode.DOWN) + "%"
                : UNDEFINED;
    }
}
