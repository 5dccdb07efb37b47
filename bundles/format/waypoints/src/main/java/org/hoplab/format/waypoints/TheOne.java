package org.hoplab.format.waypoints;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.MovementBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.api.world.Position;

/**
 * Reads the external movement of The ONE: a line of bounds, {@code minTime maxTime minX maxX minY maxY}, and then
 * samples of {@code time id x y}. As there, all counts from the lower bounds, and a node goes straight between samples.
 */
final class TheOne {
    private TheOne() {}

    static Optional<Reading> recognise(InputFile file, List<Line> first) {
        Line bounds = first.get(0);
        boolean fits = (bounds.size() == 6 || bounds.size() == 8)
                && bounds.areNumbers()
                && first.size() > 1
                && isSample(first.get(1));
        return fits
                ? Optional.of(
                        Reading.ofMovement("The ONE", Fit.LIKELY, (movement, settings) -> read(file, bounds, movement)))
                : Optional.empty();
    }

    private static boolean isSample(Line line) {
        return line.size() == 4 || line.size() == 5;
    }

    private static void read(InputFile file, Line bounds, MovementBuilder movement) {
        double start = bounds.value(0);
        Position corner = new Position(bounds.value(2), bounds.value(4));
        if (start != 0) {
            file.warn("times count from the header's " + bounds.word(0) + " s, as in The ONE");
        }
        Line.of(file).skip(1).forEach(line -> {
            if (!isSample(line)) {
                throw line.error("expected time id x y, as The ONE's movement has after its line of bounds");
            }
            Position place = line.position(2);
            movement.node(line.word(1), line.number())
                    .at(line.value(0) - start, new Position(place.x() - corner.x(), place.y() - corner.y()))
                    .height(line.size() == 5 ? line.value(4) : 0);
        });
    }
}
