package org.hoplab.plotter.jfreechart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hoplab.api.report.Mean;
import org.hoplab.api.report.Plot;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;

/** JFreeChart's renderers, set to our looks, with intervals that never leave their axis. */
record Renderers(List<Plot.Series> series, ValueAxis y, boolean grey) {
    private static final double CAP = 2.5;
    private static final float BAND_OPACITY = 0.18f;

    /** Lines with markers and intervals. */
    XYLineAndShapeRenderer marked() {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer() {
            @Override
            public Paint getItemFillPaint(int line, int item) {
                return series.get(line).marks().get(item).unstable() ? Color.WHITE : getItemPaint(line, item);
            }

            @Override
            public void drawItem(
                    Graphics2D graphics,
                    XYItemRendererState state,
                    Rectangle2D area,
                    PlotRenderingInfo info,
                    XYPlot plot,
                    ValueAxis across,
                    ValueAxis up,
                    XYDataset data,
                    int line,
                    int item,
                    CrosshairState crosshair,
                    int pass) {
                if (isLinePass(pass)) {
                    Plot.Mark mark = series.get(line).marks().get(item);
                    graphics.setPaint(getItemPaint(line, item));
                    drawInterval(graphics, area, across.valueToJava2D(mark.x(), area, RectangleEdge.BOTTOM), mark.y());
                }
                super.drawItem(graphics, state, area, info, plot, across, up, data, line, item, crosshair, pass);
            }
        };
        renderer.setUseFillPaint(true);
        return styled(renderer);
    }

    /**
     * Lines alone, each in the band of its intervals if it has any. A piece of one mark gets a marker.
     *
     * @param owners for each piece of the data, the number of its series
     */
    XYLineAndShapeRenderer banded(List<Integer> owners, XYDataset pieces) {
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(BAND_OPACITY);
        for (int piece = 0; piece < owners.size(); piece++) {
            style(renderer, piece, new Look(owners.get(piece), grey));
            renderer.setSeriesShapesVisible(piece, pieces.getItemCount(piece) == 1);
        }
        return renderer;
    }

    XYLineAndShapeRenderer plain() {
        return styled(new XYLineAndShapeRenderer(true, false));
    }

    private XYLineAndShapeRenderer styled(XYLineAndShapeRenderer renderer) {
        // Else the dashes would start anew at each mark.
        renderer.setDrawSeriesLineAsPath(true);
        IntStream.range(0, series.size()).forEach(line -> style(renderer, line, new Look(line, grey)));
        return renderer;
    }

    private static void style(XYLineAndShapeRenderer renderer, int line, Look look) {
        renderer.setSeriesPaint(line, look.colour());
        renderer.setSeriesFillPaint(line, look.colour());
        renderer.setSeriesStroke(line, look.line());
        renderer.setSeriesOutlineStroke(line, Look.THIN);
        renderer.setSeriesShape(line, look.marker());
    }

    BarRenderer bars() {
        BarRenderer renderer = new BarRenderer();
        renderer.setShadowVisible(false);
        renderer.setItemMargin(0);
        renderer.setMaximumBarWidth(0.2);
        renderer.setBase(Math.max(0, y.getLowerBound()));
        renderer.setBarPainter(new StandardBarPainter() {
            @Override
            public void paintBar(
                    Graphics2D graphics,
                    BarRenderer by,
                    int line,
                    int category,
                    RectangularShape bar,
                    RectangleEdge base) {
                Plot.Mark mark = series.get(line).marks().stream()
                        .filter(each -> each.x() == category)
                        .findFirst()
                        .orElseThrow();
                Look look = new Look(line, grey);
                graphics.setPaint(mark.unstable() ? Color.WHITE : look.tint());
                graphics.fill(bar);
                graphics.setPaint(Color.DARK_GRAY);
                graphics.setStroke(Look.stroke(0.5f, List.of()));
                graphics.draw(look.hatched(bar.getBounds2D()));
                graphics.setPaint(Color.BLACK);
                // JFreeChart clips to the axes' frame while it draws the data.
                drawInterval(graphics, graphics.getClip().getBounds2D(), bar.getCenterX(), mark.y());
            }
        });
        return renderer;
    }

    /** An end that lies beyond the axis, as one below zero does on a logarithmic one, gets no cap. */
    private void drawInterval(Graphics2D graphics, Rectangle2D area, double x, Mean mean) {
        if (mean.halfWidth() > 0 && Double.isFinite(mean.value())) {
            List<Double> ends = List.of(mean.value() - mean.halfWidth(), mean.value() + mean.halfWidth());
            DoubleUnaryOperator place = end -> y.valueToJava2D(y.getRange().constrain(end), area, RectangleEdge.LEFT);
            graphics.setStroke(Look.THIN);
            graphics.draw(new Line2D.Double(x, place.applyAsDouble(ends.get(0)), x, place.applyAsDouble(ends.get(1))));
            ends.stream()
                    .filter(y.getRange()::contains)
                    .mapToDouble(place::applyAsDouble)
                    .forEach(end -> graphics.draw(new Line2D.Double(x - CAP, end, x + CAP, end)));
        }
    }
}
