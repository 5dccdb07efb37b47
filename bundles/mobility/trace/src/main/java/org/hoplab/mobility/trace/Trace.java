package org.hoplab.mobility.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Time;
import org.hoplab.api.format.MovementBuilder.Track;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology.Switch;

/** One node's way, as a format tells it. */
final class Trace implements Track {
    /** Far beyond any real trace, in metres or seconds, and small enough for nothing to overflow. */
    private static final double LARGEST = 1e9;

    /** Over less than this many metres, rounding the times to nanoseconds could fake any speed. */
    private static final double SHORTEST_LEG = 1e-3;

    private final InputFile file;
    private final int firstLine;
    private final List<Waypoint> waypoints = new ArrayList<>();

    /** Whether the radio is on from each time; of two orders at one time, the later counts. */
    private final SortedMap<Long, Boolean> power = new TreeMap<>();

    private int line;
    private boolean hasHeight;

    Trace(InputFile file, int line) {
        this.file = file;
        firstLine = line;
    }

    /** Where the file first speaks of the node. */
    int firstLine() {
        return firstLine;
    }

    Trace atLine(int number) {
        line = number;
        return this;
    }

    @Override
    public Track at(double seconds, Position position) {
        if (!(Math.abs(position.x()) <= LARGEST && Math.abs(position.y()) <= LARGEST)) {
            throw file.error(
                    line, "expected coordinates of at most 1e9 m, found " + position.x() + " and " + position.y());
        }
        Waypoint waypoint = new Waypoint(time(seconds), position);
        if (waypoints.isEmpty() || !waypoint.equals(waypoints.get(waypoints.size() - 1))) {
            waypoints.add(waypoint);
        }
        return this;
    }

    @Override
    public Track height(double metres) {
        hasHeight |= metres != 0;
        return this;
    }

    @Override
    public Track off(double seconds) {
        power.put(time(seconds), false);
        return this;
    }

    @Override
    public Track on(double seconds) {
        power.put(time(seconds), true);
        return this;
    }

    private long time(double seconds) {
        if (!(seconds >= 0 && seconds <= LARGEST)) {
            throw file.error(
                    line, "the time " + seconds + (seconds < 0 ? " is negative" : " is beyond the limit of 1e9 s"));
        }
        return Time.ofSeconds(seconds);
    }

    /** Puts the waypoints in order of time, once all are read. */
    void finish() {
        waypoints.sort(Comparator.comparingLong(Waypoint::time));
    }

    List<Waypoint> waypoints() {
        return Collections.unmodifiableList(waypoints);
    }

    boolean hasHeight() {
        return hasHeight;
    }

    /** The orders that change something, for the node of this id. */
    List<Switch> switches(int node) {
        List<Switch> switches = new ArrayList<>();
        power.forEach((time, on) -> {
            boolean isOn = switches.size() % 2 == 0;
            if (on != isOn) {
                switches.add(new Switch(time, node, on));
            }
        });
        return switches;
    }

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
}
