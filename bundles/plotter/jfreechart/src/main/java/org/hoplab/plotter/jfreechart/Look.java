package org.hoplab.plotter.jfreechart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.util.LineUtils;

/** How the series with a number looks. Markers, dashes and hatching tell it from the others without its colour. */
record Look(int number, boolean grey) {
    static final BasicStroke THIN = stroke(0.8f, List.of());

    /** Okabe and Ito's colours, which stay apart under colour blindness, without the yellow that fades in print. */
    private static final List<Integer> COLOURS =
            List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0x000000, 0xe69f00, 0x56b4e9);

    private static final List<Integer> GREYS = List.of(0x000000, 0x505050, 0x808080);

    private static final List<List<Integer>> DASHES = List.of(
            List.of(),
            List.of(6, 3),
            List.of(2, 2),
            List.of(8, 2, 2, 2),
            List.of(12, 3),
            List.of(7, 2, 2, 2, 2, 2),
            List.of(3, 5),
            List.of(12, 2, 4, 2));

    /** The directions of each hatching's lines, in degrees. */
    private static final List<List<Integer>> HATCHINGS = List.of(
            List.of(),
            List.of(45),
            List.of(135),
            List.of(45, 135),
            List.of(0),
            List.of(90),
            List.of(0, 90),
            List.of(20));

    private static final double RADIUS = 3.2;
    private static final double HATCH_GAP = 4.5;

    static BasicStroke stroke(float width, List<Integer> dashes) {
        float[] lengths = new float[dashes.size()];
        IntStream.range(0, lengths.length).forEach(index -> lengths[index] = dashes.get(index));
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.isEmpty() ? null : lengths, 0);
    }

    Color colour() {
        return new Color(pick(grey ? GREYS : COLOURS));
    }

    /** Light enough for black hatching to show on it. */
    Color tint() {
        Color full = colour();
        IntUnaryOperator lighter = part -> 255 - (255 - part) * 2 / 5;
        return new Color(
                lighter.applyAsInt(full.getRed()),
                lighter.applyAsInt(full.getGreen()),
                lighter.applyAsInt(full.getBlue()));
    }

    BasicStroke line() {
        return stroke(1.4f, pick(DASHES));
    }

    /** Around the origin. */
    Shape marker() {
        return pick(List.of(
                new Ellipse2D.Double(-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS),
                polygon(4, 45, 1.25, 1.25),
                polygon(3, 0, 1.35, 1.35),
                polygon(4, 0, 1.3, 1.3),
                polygon(3, 180, 1.35, 1.35),
                polygon(10, 0, 1.5, 0.65),
                polygon(8, 45, 1.5, 0.5),
                polygon(3, 90, 1.35, 1.35),
                polygon(8, 0, 1.5, 0.5)));
    }

    /** Its corners lie at two distances in turn, the first so many degrees clockwise from the top. */
    private static Shape polygon(int corners, double turn, double outer, double inner) {
        Path2D path = new Path2D.Double();
        for (int corner = 0; corner < corners; corner++) {
            double angle = Math.toRadians(turn + 360.0 * corner / corners);
            double radius = RADIUS * (corner % 2 == 0 ? outer : inner);
            double x = radius * StrictMath.sin(angle);
            double y = -radius * StrictMath.cos(angle);
            if (corner == 0) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
        }
        path.closePath();
        return path;
    }

    /** A bar's outline, with the lines of its hatching. */
    Shape hatched(Rectangle2D bar) {
        Path2D path = new Path2D.Double(bar);
        double reach = bar.getWidth() + bar.getHeight();
        for (int degrees : pick(HATCHINGS)) {
            double dx = StrictMath.cos(Math.toRadians(degrees));
            double dy = -StrictMath.sin(Math.toRadians(degrees));
            for (int step = (int) (-reach / HATCH_GAP); step * HATCH_GAP < reach; step++) {
                double x = bar.getCenterX() - step * HATCH_GAP * dy;
                double y = bar.getCenterY() + step * HATCH_GAP * dx;
                Line2D line = new Line2D.Double(x - reach * dx, y - reach * dy, x + reach * dx, y + reach * dy);
                if (LineUtils.clipLine(line, bar)) {
                    path.append(line, false);
                }
            }
        }
        return path;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(number % choices.size());
    }
}
