package org.hoplab.format.ns2;

import java.util.OptionalDouble;
import org.hoplab.api.format.MovementBuilder.Track;
import org.hoplab.api.world.Position;

/** Turns a node's orders into waypoints. A move starts wherever the node is, and ends on arrival or at the next order. */
final class Walker {
    /** A move that is slow enough to last beyond this many seconds is cut off there. */
    private static final double LAST_TIME = 1e9;

    /** A point in space. The height counts only for how long a move takes. */
    record Point(double x, double y, double z) {
        Point with(int axis, double value) {
            return new Point(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
        }

        Position onTheGround() {
            return new Position(x, y);
        }

        double distanceTo(Point other) {
            double flat = onTheGround().distanceTo(other.onTheGround());
            return z == other.z ? flat : StrictMath.hypot(flat, z - other.z);
        }

        Point towards(Point other, double share) {
            return new Point(x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
        }
    }

    private final Track track;
    private double now;
    private Point here;
    private Point target;
    private double travelTime;

    Walker(Point start, Track track) {
        this.track = track;
        here = start;
        target = start;
        mark(0, start);
    }

    /** Lets the present move go on until a time, and ends it there. */
    void stopAt(double time) {
        if (now + travelTime <= time) {
            mark(now + travelTime, target);
        } else {
            target = here.towards(target, (time - now) / travelTime);
        }
        mark(time, target);
        travelTime = 0;
    }

    /** A speed of 0 is a pause, and an infinite one a jump. Without a height, the node keeps its own. */
    void headFor(Position destination, OptionalDouble height, double speed) {
        if (speed > 0) {
            target = new Point(destination.x(), destination.y(), height.orElse(here.z()));
            travelTime = here.distanceTo(target) / speed;
        }
    }

    void jump(int axis, double value) {
        target = here.with(axis, value);
        mark(now, target);
    }

    void finish() {
        stopAt(Math.min(now + travelTime, LAST_TIME));
    }

    private void mark(double time, Point point) {
        now = time;
        here = point;
        track.at(time, point.onTheGround()).height(point.z());
    }
}
