package org.hoplab.engine;

import java.util.Iterator;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;

/** Follows one node along its waypoints. Time only moves forward. */
final class Track {
    private final Iterator<Waypoint> remaining;
    private Waypoint from;
    private Waypoint to;

    Track(Position start, Iterator<Waypoint> path) {
        remaining = path;
        from = new Waypoint(0, start);
        to = from;
    }

    Position at(long time) {
        while (to.time() <= time && remaining.hasNext()) {
            from = to;
            to = remaining.next();
        }
        if (to.time() <= time) {
            return to.position();
        }
        double done = (double) (time - from.time()) / (double) (to.time() - from.time());
        Position start = from.position();
        return new Position(
                start.x() + done * (to.position().x() - start.x()),
                start.y() + done * (to.position().y() - start.y()));
    }
}
