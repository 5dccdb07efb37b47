package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import org.hoplab.api.Time;
import org.hoplab.api.world.Movement;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every model of movement promises. */
public abstract class MobilityContract extends PluginContract {
    private static final int WAYPOINTS = 200;

    protected MobilityContract() {
        super(Kind.MOBILITY);
    }

    @Override
    protected List<String> surroundings() {
        return List.of("channel=two-ray");
    }

    @Test
    final void pathsGoForwardInTimeAtNoMoreThanTheTopSpeed() {
        Movement movement = scenario(lab()).movement();
        for (int node = 0; node < movement.topology().size(); node++) {
            Iterator<Movement.Waypoint> path = movement.paths().apply(node);
            Iterator<Movement.Waypoint> again = movement.paths().apply(node);
            Movement.Waypoint from =
                    new Movement.Waypoint(0, movement.topology().positions().get(node));
            for (int step = 0; step < WAYPOINTS && path.hasNext(); step++) {
                Movement.Waypoint to = path.next();
                assertEquals(to, again.next(), "a path is the same at every call");
                assertTrue(to.time() >= from.time(), "time runs backwards");
                // Times are rounded to nanoseconds.
                assertTrue(
                        from.position().distanceTo(to.position())
                                <= movement.topSpeed() * Time.toSeconds(to.time() - from.time() + 2),
                        "faster than the top speed");
                from = to;
            }
        }
    }
}
