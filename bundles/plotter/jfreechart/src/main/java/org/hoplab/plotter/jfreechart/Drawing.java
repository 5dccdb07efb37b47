package org.hoplab.plotter.jfreechart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/**
 * A finished picture, from back to front. Its y runs downwards.
 *
 * @param scale the points in one of its units
 */
record Drawing(double width, double height, double scale, List<Item> items) {
    sealed interface Item {
        Color colour();

        Optional<Rectangle2D> clip();
    }

    /** A shape's outline if there is a stroke, and else its area. */
    record Figure(Shape shape, Optional<BasicStroke> stroke, Color colour, Optional<Rectangle2D> clip)
            implements Item {}

    /** A line of text, which starts at the origin of its place. */
    record Text(String text, AffineTransform place, double size, Color colour, Optional<Rectangle2D> clip)
            implements Item {}
}
