package org.hoplab.plotter.jfreechart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.report.Plot;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Makes axes that hold all marks with their intervals. */
final class Axes {
    /** The room beyond the outermost marks, as a part of their span. */
    private static final double MARGIN = 0.04;

    private Axes() {}

    /**
     * Makes an axis.
     *
     * @param values all that should be within it; a logarithmic axis passes over those that are not positive
     * @param fromZero whether a linear one includes zero
     */
    static ValueAxis of(Plot.Axis wanted, double[] values, boolean fromZero) {
        if (!wanted.categories().isEmpty()) {
            SymbolAxis names =
                    new SymbolAxis(wanted.label(), wanted.categories().toArray(String[]::new));
            names.setGridBandsVisible(false);
            return names;
        }
        DoubleSummaryStatistics span = DoubleStream.of(values)
                .filter(value -> Double.isFinite(value) && (value > 0 || !wanted.logarithmic()))
                .summaryStatistics();
        double least = span.getCount() == 0 ? 1 : span.getMin();
        double most = span.getCount() == 0 ? 1 : span.getMax();
        if (wanted.logarithmic()) {
            double margin = Math.max(1.1, StrictMath.pow(most / least, MARGIN));
            return limited(new Logarithmic(wanted.label()), wanted, least / margin, most * margin);
        }
        NumberAxis axis = new NumberAxis(wanted.label());
        boolean whole = !fromZero && DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
        axis.setStandardTickUnits(new NumberTickUnitSource(whole));
        axis.setNumberFormatOverride(format());
        double from = fromZero ? Math.min(0, least) : least;
        double margin = most > from ? MARGIN * (most - from) : 1;
        return limited(axis, wanted, fromZero && from == 0 ? 0 : from - margin, most + margin);
    }

    /** A limit that is given holds, and the other end gives way to it. */
    private static ValueAxis limited(ValueAxis axis, Plot.Axis wanted, double fittedFrom, double fittedTo) {
        double from = Double.isNaN(wanted.from()) ? fittedFrom : wanted.from();
        double to = Double.isNaN(wanted.to()) ? fittedTo : wanted.to();
        if (from >= to && Double.isNaN(wanted.to())) {
            to = wanted.logarithmic() ? 10 * from : from + 1;
        } else if (from >= to) {
            from = wanted.logarithmic() ? to / 10 : to - 1;
        }
        axis.setRange(new Range(from, to));
        return axis;
    }

    private static NumberFormat format() {
        return new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    /** JFreeChart's own sets its labels as powers, for which it needs the system's fonts. */
    private static final class Logarithmic extends LogAxis {
        private static final int FEWEST_LABELS = 3;
        private static final int MOST_DECADES_LABELLED = 6;

        /** The digits that get a label, from few to many. */
        private static final List<List<Integer>> DIGITS =
                List.of(List.of(1), List.of(1, 2, 5), List.of(1, 2, 3, 4, 6, 8), List.of(1, 2, 3, 4, 5, 6, 7, 8, 9));

        Logarithmic(String label) {
            super(label);
            setMinorTickMarksVisible(true);
        }

        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<Double> all = places(DIGITS.get(DIGITS.size() - 1), 1);
            int stride = 1 + places(DIGITS.get(0), 1).size() / (MOST_DECADES_LABELLED + 1);
            List<Double> labelled = DIGITS.stream()
                    .map(digits -> places(digits, stride))
                    .filter(places -> places.size() >= FEWEST_LABELS)
                    .findFirst()
                    .orElseGet(this::evenPlaces);
            return Stream.concat(labelled.stream(), all.stream())
                    .distinct()
                    .map(place -> labelled.contains(place)
                            ? new NumberTick(TickType.MAJOR, place, format().format(place), anchor, anchor, 0)
                            : new NumberTick(TickType.MINOR, place, "", anchor, anchor, 0))
                    .toList();
        }

        private List<Double> places(List<Integer> digits, int stride) {
            return IntStream.rangeClosed(exponent(getLowerBound()), exponent(getUpperBound()))
                    .filter(exponent -> exponent % stride == 0)
                    .boxed()
                    .flatMap(exponent -> digits.stream()
                            .map(digit -> BigDecimal.valueOf(digit, -exponent).doubleValue()))
                    .filter(getRange()::contains)
                    .toList();
        }

        /** For an axis so short that it is nearly linear. */
        private List<Double> evenPlaces() {
            double step = new NumberTickUnitSource()
                    .getCeilingTickUnit(getRange().getLength() / 6)
                    .getSize();
            return DoubleStream.iterate(
                            Math.ceil(getLowerBound() / step) * step, getRange()::contains, place -> place + step)
                    .boxed()
                    .toList();
        }

        private static int exponent(double value) {
            return (int) Math.floor(StrictMath.log10(value));
        }
    }
}
