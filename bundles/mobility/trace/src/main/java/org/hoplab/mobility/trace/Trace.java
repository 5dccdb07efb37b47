package org.hoplab.mobility.trace;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Time;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Topology;

/**
 * One node's way. Until the time of its first waypoint it stands there.
 *
 * @param line where the file first speaks of the node
 */
record Trace(String node, int line, List<Waypoint> waypoints) {
    /** Far beyond any real trace, in metres or seconds, and small enough for nothing to overflow. */
    private static final double LARGEST_NUMBER = 1e9;

    /** Over less than this many metres, rounding the times to nanoseconds could fake any speed. */
    private static final double SHORTEST_LEG = 1e-3;

    double topSpeed() {
        double top = 0;
        for (int i = 1; i < waypoints.size(); i++) {
            double metres =
                    waypoints.get(i - 1).position().distanceTo(waypoints.get(i).position());
            if (metres > SHORTEST_LEG) {
                top = Math.max(
                        top,
                        metres
                                / Time.toSeconds(waypoints.get(i).time()
                                        - waypoints.get(i - 1).time()));
            }
        }
        return top;
    }

    /** When each of its moves starts and ends. */
    LongStream timesInMotion() {
        return IntStream.range(1, waypoints.size())
                .filter(i ->
                        !waypoints.get(i).position().equals(waypoints.get(i - 1).position()))
                .boxed()
                .flatMapToLong(i -> LongStream.of(
                        waypoints.get(i - 1).time(), waypoints.get(i).time()));
    }

    static void checkCount(int nodes, InputFile file, int line) {
        if (nodes > Topology.MAX_NODES) {
            throw file.error(line, "more than the limit of " + Topology.MAX_NODES + " nodes");
        }
    }

    static double number(String text, InputFile file, int line) {
        try {
            double value = Double.parseDouble(text);
            if (Math.abs(value) <= LARGEST_NUMBER && !Character.isLetter(text.charAt(text.length() - 1))) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw file.error(line, "expected a number, found '" + text + "'");
        }
        throw file.error(line, "expected a number of at most 1e9, found '" + text + "'");
    }

    static double notNegative(String what, String text, InputFile file, int line) {
        double value = number(text, file, line);
        if (value < 0) {
            throw file.error(line, "the " + what + " " + text + " is negative");
        }
        return value;
    }
}
