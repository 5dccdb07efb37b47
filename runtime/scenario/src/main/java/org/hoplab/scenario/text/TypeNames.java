package org.hoplab.scenario.text;

import java.util.List;
import java.util.Locale;
import org.hoplab.api.Type;
import org.hoplab.api.Type.Range;

/** Types in words, for help and errors. */
public final class TypeNames {
    private TypeNames() {}

    public static String of(Type<?> type) {
        return switch (type.form()) {
            case FLAG -> "true or false";
            case INTEGER -> "whole number";
            case LIMIT -> "whole number or unlimited";
            case NUMBER -> type.range().equals(Type.PROBABILITY.range()) ? "probability" : "number";
            case LOAD -> "rate";
            case QUEUE_LIMIT -> "packets or size";
            case CHOICE -> String.join(" or ", choices(type));
            case NODES -> "node, list or all";
            case LIST -> "list of " + plural(type.element().orElseThrow());
            case GROUP -> "block";
            default -> word(type.form());
        };
    }

    private static String plural(Type<?> type) {
        return type.element().map(element -> "lists of " + plural(element)).orElseGet(() -> of(type) + "s");
    }

    static String withExample(Type<?> type) {
        return switch (type.form()) {
            case TIME -> "a time such as 10s or 500ms";
            case DISTANCE -> "a distance such as 200m";
            case SPEED -> "a speed such as 1.5m/s";
            case SIZE -> "a size such as 512B";
            case BIT_RATE -> "a bit rate such as 11Mbps";
            case PACKET_RATE -> "a packet rate such as 40pps";
            case LOAD -> "a rate such as 40pps or 200kbps";
            case POWER -> "a power such as 15dBm or 30mW";
            case ENERGY -> "an energy such as 5J or 2Wh";
            case DECIBELS -> "decibels, such as 10dB";
            case FREQUENCY -> "a frequency such as 2.4GHz";
            case QUEUE_LIMIT -> "a number of packets, or a size such as 750kB";
            default -> "a " + of(type);
        };
    }

    /** The allowed values, or nothing if all are. */
    public static String range(Type<?> type) {
        Range range = type.range();
        if (Double.isInfinite(range.min())) {
            return "";
        }
        String min = Quantities.format(range.min(), type.form());
        if (Double.isInfinite(range.max())) {
            return (range.includesMin() ? "at least " : "above ") + min;
        }
        String max = Quantities.format(range.max(), type.form());
        return range.includesMin() ? "from " + min + " to " + max : "above " + min + " and at most " + max;
    }

    /** The words of a choice, in the order of its constants. */
    public static List<String> choices(Type<?> type) {
        return type.choices().stream()
                .map(constant -> word(constant).replace(' ', '-'))
                .toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
