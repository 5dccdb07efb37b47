package org.hoplab.plotter.jfreechart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Plot;
import org.hoplab.api.report.Plotter;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Sets a plot with JFreeChart, in a plain style for print. */
final class Charts {
    /** The size of the text in the drawing's units, so that lines and gaps scale with it. */
    private static final int TEXT = 12;

    private static final int MOST_EVENTS_NAMED = 8;
    private static final Color GRID = new Color(0xe0e0e0);

    private final Plot plot;
    private final Plotter.Layout layout;
    private final Typeface typeface;
    private final Consumer<String> warnings;
    private final Font font;
    private final double width;

    /** Those of the plot, each in the order of x and without what a logarithmic axis cannot show. */
    private final List<Plot.Series> series;

    Charts(Plot plot, Plotter.Layout layout, Typeface typeface, Consumer<String> warnings) {
        this.plot = plot;
        this.layout = layout;
        this.typeface = typeface;
        this.warnings = warnings;
        font = typeface.font(TEXT);
        width = layout.width() * TEXT / layout.fontSize();
        series = plot.series().stream()
                .map(line -> new Plot.Series(
                        line.name(),
                        line.marks().stream()
                                .filter(mark -> Double.isFinite(mark.x()) && fits(plot.x(), mark.x()))
                                .map(mark -> fits(plot.y(), mark.y().value())
                                        ? mark
                                        : new Plot.Mark(mark.x(), Mean.of(Double.NaN)))
                                .sorted(Comparator.comparingDouble(Plot.Mark::x))
                                .toList()))
                .toList();
    }

    private static boolean fits(Plot.Axis axis, double value) {
        return value > 0 || !axis.logarithmic();
    }

    Drawing draw() {
        // Else it would draw upright labels as outlines, from the system's fonts.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
        long hidden = defined(plot.series()).count() - defined(series).count();
        if (hidden > 0 && plot.style() != Plot.Style.STEPS) {
            warnings.accept("a logarithmic axis cannot show zero or less, so " + hidden + " of the marks are left out");
        }
        Renderers renderers = new Renderers(series, styled(Axes.of(plot.y(), heights(), true)), layout.grey());
        org.jfree.chart.plot.Plot body = plot.style() == Plot.Style.BARS ? bars(renderers) : lines(renderers);
        body.setBackgroundPaint(null);
        body.setOutlinePaint(Color.BLACK);
        body.setInsets(new RectangleInsets(7, 0, 0, 12));
        JFreeChart chart = new JFreeChart(null, font, body, false);
        chart.setBackgroundPaint(Color.WHITE);
        if (!plot.title().isEmpty()) {
            chart.setTitle(new TextTitle(plot.title(), typeface.font(TEXT + 1)));
        }
        addLegend(chart);
        double scale = layout.fontSize() / TEXT;
        Drawing drawing = new Drawing(width, layout.height() / scale, scale, new ArrayList<>());
        ChartRenderingInfo found = new ChartRenderingInfo(null);
        chart.draw(
                new Recorder(typeface, drawing.items()), new Rectangle2D.Double(0, 0, width, drawing.height()), found);
        if (found.getPlotInfo().getDataArea().getHeight() < drawing.height() / 3) {
            warnings.accept(
                    "the legend and the labels leave little room for the plot; make it larger or its names shorter");
        }
        return drawing;
    }

    private static Stream<Plot.Mark> defined(List<Plot.Series> lines) {
        return lines.stream()
                .flatMap(line -> line.marks().stream())
                .filter(mark -> Double.isFinite(mark.y().value()));
    }

    /** The means and the ends of their intervals. Those below zero count only if a mean is there too. */
    private double[] heights() {
        boolean signed = defined(series).anyMatch(mark -> mark.y().value() < 0);
        return defined(series)
                .map(Plot.Mark::y)
                .flatMapToDouble(y -> DoubleStream.of(y.value(), y.value() - y.halfWidth(), y.value() + y.halfWidth()))
                .filter(height -> signed || height >= 0)
                .toArray();
    }

    private XYPlot lines(Renderers renderers) {
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        List<Integer> owners = new ArrayList<>();
        for (int line = 0; line < series.size(); line++) {
            for (List<Plot.Mark> stretch : stretches(series.get(line).marks())) {
                data.addSeries(points(owners.size(), stretch, renderers.y().getRange()));
                owners.add(line);
            }
        }
        double[] places = series.stream()
                .flatMap(line -> line.marks().stream())
                .mapToDouble(Plot.Mark::x)
                .toArray();
        ValueAxis across = styled(Axes.of(plot.x(), places, plot.style() != Plot.Style.LINES));
        across.setTickLabelInsets(new RectangleInsets(4, 9, 2, 9));
        XYPlot body = new XYPlot(
                data,
                across,
                renderers.y(),
                switch (plot.style()) {
                    case BANDS -> renderers.banded(owners, data);
                    case STEPS -> renderers.plain();
                    case LINES, BARS -> renderers.marked();
                });
        body.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        body.setDomainGridlinesVisible(false);
        body.setRangeGridlinePaint(GRID);
        body.setRangeGridlineStroke(Look.stroke(0.5f, List.of()));
        int number = 0;
        for (double at : new TreeSet<>(plot.events().keySet())) {
            ValueMarker marker = new ValueMarker(at, Color.BLACK, Look.stroke(0.8f, List.of(3, 3)));
            marker.setLabel(++number <= MOST_EVENTS_NAMED ? Integer.toString(number) : null);
            marker.setLabelFont(typeface.font(TEXT - 2));
            marker.setLabelBackgroundColor(Color.WHITE);
            marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
            marker.setLabelTextAnchor(TextAnchor.TOP_LEFT);
            body.addDomainMarker(marker);
        }
        return body;
    }

    /** JFreeChart can leave a gap in a line but not in a band, so that is drawn in pieces. */
    private List<List<Plot.Mark>> stretches(List<Plot.Mark> marks) {
        if (plot.style() != Plot.Style.BANDS) {
            return List.of(marks);
        }
        List<List<Plot.Mark>> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= marks.size(); end++) {
            if (end == marks.size() || !Double.isFinite(marks.get(end).y().value())) {
                if (end > start) {
                    stretches.add(marks.subList(start, end));
                }
                start = end + 1;
            }
        }
        return stretches;
    }

    private YIntervalSeries points(int key, List<Plot.Mark> marks, Range axis) {
        YIntervalSeries points = new YIntervalSeries(key, false, true);
        double before = Double.NaN;
        for (Plot.Mark mark : marks) {
            double y = mark.y().value();
            double reach = mark.y().halfWidth() > 0 ? mark.y().halfWidth() : 0;
            if (plot.style() == Plot.Style.STEPS && !Double.isNaN(before)) {
                points.add(mark.x(), before, before, before);
            }
            points.add(mark.x(), y, axis.constrain(y - reach), axis.constrain(y + reach));
            before = y;
        }
        return points;
    }

    /** A category goes by its place, since two may have one name. */
    private record Category(int place, String name) implements Comparable<Category> {
        @Override
        public int compareTo(Category other) {
            return Integer.compare(place, other.place);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private CategoryPlot bars(Renderers renderers) {
        List<String> names = plot.x().categories();
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (int line = 0; line < series.size(); line++) {
            Map<Double, Double> heights = new HashMap<>();
            defined(series.subList(line, line + 1))
                    .forEach(mark -> heights.put(mark.x(), mark.y().value()));
            for (int place = 0; place < names.size(); place++) {
                data.addValue(
                        heights.get((double) place), Integer.valueOf(line), new Category(place, names.get(place)));
            }
        }
        CategoryAxis across = styled(new CategoryAxis(plot.x().label()));
        double longest = names.stream()
                .mapToDouble(name -> typeface.width(name, TEXT))
                .max()
                .orElse(0);
        // The y axis and the margins take about a quarter of the width.
        boolean crowded = (longest + TEXT / 2.0) * names.size() > 0.75 * width;
        across.setCategoryLabelPositions(crowded ? CategoryLabelPositions.UP_45 : CategoryLabelPositions.STANDARD);
        across.setTickLabelInsets(new RectangleInsets(1, 1, 0, 1));
        across.setMaximumCategoryLabelWidthRatio(2);
        CategoryPlot body = new CategoryPlot(data, across, renderers.y(), renderers.bars());
        body.setRangeGridlinePaint(GRID);
        body.setRangeGridlineStroke(Look.stroke(0.5f, List.of()));
        return body;
    }

    private <A extends Axis> A styled(A axis) {
        axis.setLabelFont(font);
        axis.setTickLabelFont(typeface.font(TEXT - 1));
        axis.setAxisLineVisible(false);
        axis.setTickMarkPaint(Color.BLACK);
        axis.setTickMarkStroke(Look.stroke(0.5f, List.of()));
        axis.setTickMarkOutsideLength(3);
        axis.setMinorTickMarkOutsideLength(1.5f);
        // Wide margins around the numbers keep them few.
        axis.setTickLabelInsets(new RectangleInsets(4, 5, 4, 5));
        return axis;
    }

    private void addLegend(JFreeChart chart) {
        LegendItemCollection keys = new LegendItemCollection();
        for (int line = 0; line < series.size(); line++) {
            if (!series.get(line).name().isEmpty()) {
                Look look = new Look(line, layout.grey());
                keys.add(key(
                        series.get(line).name(),
                        look,
                        plot.style() == Plot.Style.BARS ? look.tint() : look.colour(),
                        true));
            }
        }
        if (defined(series).anyMatch(Plot.Mark::unstable)) {
            keys.add(key("unstable", new Look(0, true), Color.WHITE, false));
        }
        if (keys.getItemCount() > 0) {
            LegendTitle legend = new LegendTitle(() -> keys);
            legend.setItemFont(typeface.font(TEXT - 1));
            legend.setPosition(RectangleEdge.TOP);
            legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 6));
            chart.addSubtitle(legend);
        }
        List<String> events = List.copyOf(new TreeMap<>(plot.events()).values());
        if (!events.isEmpty()) {
            TextTitle note = new TextTitle(
                    IntStream.range(0, Math.min(events.size(), MOST_EVENTS_NAMED))
                            .mapToObj(index -> (index + 1) + ": " + events.get(index))
                            .collect(Collectors.joining(";  ")),
                    typeface.font(TEXT - 2));
            note.setPosition(RectangleEdge.BOTTOM);
            chart.addSubtitle(note);
        }
    }

    private LegendItem key(String name, Look look, Color fill, boolean joined) {
        boolean isBar = plot.style() == Plot.Style.BARS;
        Shape shape = isBar ? look.hatched(new Rectangle2D.Double(-7, -5, 14, 10)) : look.marker();
        LegendItem key =
                new LegendItem(name, null, null, null, shape, fill, Look.THIN, isBar ? Color.DARK_GRAY : look.colour());
        key.setShapeVisible(isBar || plot.style() == Plot.Style.LINES);
        key.setLineVisible(joined && !isBar);
        key.setLine(new Line2D.Double(-13, 0, 13, 0));
        key.setLineStroke(look.line());
        key.setLinePaint(look.colour());
        return key;
    }
}
