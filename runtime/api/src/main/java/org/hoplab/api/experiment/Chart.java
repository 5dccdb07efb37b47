package org.hoplab.api.experiment;

import java.util.List;

/**
 * A plot in the report of {@code reproduce}. Each mark is drawn at the means of its two measures, with their 95%
 * intervals. The numbers are also in the folder's {@code charts.csv}.
 *
 * @param title unique within the paper
 * @param xLabel with its unit, as is {@code yLabel}
 */
public record Chart(String title, String xLabel, String yLabel, Style style, List<Series> series) {
    public enum Style {
        /** The marks of a series are joined in the order given. */
        LINES,
        POINTS,
        /** The bars of all series at one x stand side by side. */
        BARS
    }

    public record Series(String name, List<Mark> marks) {
        public Series {
            marks = List.copyOf(marks);
        }
    }

    public record Mark(Measure x, Measure y) {
        public Mark(double x, Measure y) {
            this(Measure.of(x), y);
        }

        public Mark(double x, double y) {
            this(x, Measure.of(y));
        }
    }

    public Chart {
        series = List.copyOf(series);
    }

    /** With lines. */
    public Chart(String title, String xLabel, String yLabel, List<Series> series) {
        this(title, xLabel, yLabel, Style.LINES, series);
    }
}
