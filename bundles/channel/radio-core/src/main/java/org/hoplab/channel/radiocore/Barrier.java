package org.hoplab.channel.radiocore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Position;

/** A straight wall, and the part of the power that gets through it. */
record Barrier(Position from, Position to, double gain) {
    private static final Type<List<Double>> POINT = Type.listOf(Type.COORDINATE);
    private static final Parameter<List<Double>> FROM = Parameter.of("from", POINT, "One end, as [0m, 100m]");
    private static final Parameter<List<Double>> TO = Parameter.of("to", POINT, "The other end");
    private static final Parameter<Double> LOSS =
            Parameter.of("loss", Type.DECIBELS.atLeast(0), "What a signal loses in crossing it");

    static final Parameter<List<Settings>> BARRIERS = Parameter.of(
                    "barriers",
                    Type.listOf(Type.group(FROM, TO, LOSS)),
                    "Walls that weaken the signals that cross them")
            .orElse("[]");

    static List<Barrier> allOf(Settings settings) {
        return settings.get(BARRIERS).stream()
                .map(wall -> new Barrier(point(wall, FROM), point(wall, TO), Decibels.toRatio(-wall.get(LOSS))))
                .toList();
    }

    private static Position point(Settings wall, Parameter<List<Double>> end) {
        List<Double> coordinates = wall.get(end);
        if (coordinates.size() != 2) {
            throw wall.error(end, "expected x and y, as [0m, 100m]");
        }
        return new Position(coordinates.get(0), coordinates.get(1));
    }

    /** Whether the nodes stand on opposite sides, and the line between them meets the wall or one of its ends. */
    boolean separates(Position one, Position other) {
        return side(from, to, one) * side(from, to, other) < 0 && side(one, other, from) * side(one, other, to) <= 0;
    }

    private static double side(Position start, Position end, Position point) {
        return Math.signum(
                (end.x() - start.x()) * (point.y() - start.y()) - (end.y() - start.y()) * (point.x() - start.x()));
    }
}
