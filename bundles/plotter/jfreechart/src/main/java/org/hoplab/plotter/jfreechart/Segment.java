package org.hoplab.plotter.jfreechart;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A piece of a shape's outline.
 *
 * @param verb {@code M} to move, {@code L} for a line, {@code C} for a cubic curve or {@code Z} to close, as in SVG
 * @param numbers the x and y of its points, in turn
 */
record Segment(char verb, List<Float> numbers) {
    static List<Segment> of(Shape shape) {
        List<Segment> segments = new ArrayList<>();
        float[] points = new float[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            segments.add(
                    switch (path.currentSegment(points)) {
                        case PathIterator.SEG_MOVETO -> of('M', points, 2);
                        case PathIterator.SEG_LINETO -> of('L', points, 2);
                        case PathIterator.SEG_CUBICTO -> of('C', points, 6);
                        case PathIterator.SEG_CLOSE -> of('Z', points, 0);
                        default -> throw new IllegalArgumentException("no chart has a quadratic curve");
                    });
        }
        return segments;
    }

    private static Segment of(char verb, float[] points, int count) {
        return new Segment(
                verb, IntStream.range(0, count).mapToObj(index -> points[index]).toList());
    }
}
