package org.hoplab.api.report;

import java.util.List;
import java.util.Map;

/**
 * A plot with its numbers.
 *
 * @param title may be empty, as may the name of a lone series
 * @param events the places along x that are marked and named
 */
public record Plot(String title, Axis x, Axis y, Style style, List<Series> series, Map<Double, String> events) {
    public enum Style {
        /** Markers with their intervals, joined in the order of x. */
        LINES,
        /** Lines in the bands of their intervals, for many marks. */
        BANDS,
        /** A bar for each mark, those of the series side by side. The x axis must have categories. */
        BARS,
        /** Each value holds until the next, as in a distribution function. */
        STEPS
    }

    /**
     * An axis.
     *
     * @param categories if there are any, the places 0, 1, 2 and so on stand for them
     * @param from its lower end, or NaN for one that fits the marks; and so {@code to}
     */
    public record Axis(String label, List<String> categories, boolean logarithmic, double from, double to) {
        public Axis {
            categories = List.copyOf(categories);
        }

        /** A linear axis that fits the marks. */
        public static Axis of(String label) {
            return of(label, List.of());
        }

        public static Axis of(String label, List<String> categories) {
            return new Axis(label, categories, false, Double.NaN, Double.NaN);
        }
    }

    public record Series(String name, List<Mark> marks) {
        public Series {
            marks = List.copyOf(marks);
        }
    }

    /** A mark without a value leaves a gap. An unstable one rests on the delay of an unstable run, and is hollow. */
    public record Mark(double x, Mean y, boolean unstable) {
        public Mark(double x, Mean y) {
            this(x, y, false);
        }
    }

    public Plot {
        series = List.copyOf(series);
        events = Map.copyOf(events);
        if (style == Style.BARS && x.categories().isEmpty()) {
            throw new IllegalArgumentException("bars need an x axis with categories");
        }
    }

    /** Without a title or events. */
    public Plot(Axis x, Axis y, Style style, List<Series> series) {
        this("", x, y, style, series, Map.of());
    }
}
