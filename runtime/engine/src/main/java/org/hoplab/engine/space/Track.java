package org.hoplab.engine.space;

import java.util.Iterator;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;

/** Follows one node along its waypoints. Time only moves forward. */
final class Track {
    private final Iterator<Waypoint> remaining;
    private Position target;
    private long fromTime;
    private long toTime;
    private double fromX;
    private double fromY;
    private double spanX;
    private double spanY;
    private long time = -1;
    private double x;
    private double y;

    Track(Position start, Iterator<Waypoint> path) {
        remaining = path;
        target = start;
    }

    Track at(long now) {
        if (now != time) {
            time = now;
            if (toTime <= now) {
                takeNextLeg();
            }
            double done = (double) (now - fromTime) / (double) (toTime - fromTime);
            x = fromX + done * spanX;
            y = fromY + done * spanY;
        }
        return this;
    }

    /** After the last waypoint comes a leg of no length that never ends. */
    private void takeNextLeg() {
        while (toTime <= time) {
            Waypoint next = remaining.hasNext() ? remaining.next() : new Waypoint(Long.MAX_VALUE, target);
            fromTime = toTime;
            fromX = target.x();
            fromY = target.y();
            toTime = next.time();
            target = next.position();
        }
        spanX = target.x() - fromX;
        spanY = target.y() - fromY;
    }

    Position position() {
        return new Position(x, y);
    }

    double distanceTo(Track other) {
        return Math.sqrt(squaredDistanceTo(other));
    }

    double squaredDistanceTo(Track other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return dx * dx + dy * dy;
    }
}
