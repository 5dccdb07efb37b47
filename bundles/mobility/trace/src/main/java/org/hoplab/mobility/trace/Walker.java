package org.hoplab.mobility.trace;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.Time;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;

/** Turns a node's orders into waypoints. A move starts wherever the node is, and ends on arrival or at the next order. */
final class Walker {
    private final List<Waypoint> waypoints = new ArrayList<>();
    private double now;
    private Position here;
    private Position target;
    private double travelTime;

    Walker(Position start) {
        here = start;
        target = start;
        waypoints.add(new Waypoint(0, start));
    }

    /** Lets the present move go on until a time, and ends it there. */
    void stopAt(double time) {
        if (now + travelTime <= time) {
            mark(now + travelTime, target);
        } else {
            double done = (time - now) / travelTime;
            target = new Position(here.x() + done * (target.x() - here.x()), here.y() + done * (target.y() - here.y()));
        }
        mark(time, target);
        travelTime = 0;
    }

    /** A speed of 0 is a pause. */
    void headFor(Position destination, double speed) {
        if (speed > 0) {
            target = destination;
            travelTime = here.distanceTo(destination) / speed;
        }
    }

    void jump(int axis, double value) {
        target = axis == 0 ? new Position(value, here.y()) : new Position(here.x(), value);
        mark(now, target);
    }

    List<Waypoint> finish() {
        mark(now + travelTime, target);
        return List.copyOf(waypoints);
    }

    private void mark(double time, Position position) {
        now = time;
        here = position;
        Waypoint waypoint = new Waypoint(Time.ofSeconds(time), position);
        if (!waypoint.equals(waypoints.get(waypoints.size() - 1))) {
            waypoints.add(waypoint);
        }
    }
}
