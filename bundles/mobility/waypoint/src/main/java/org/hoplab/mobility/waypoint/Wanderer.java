package org.hoplab.mobility.waypoint;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;

/** One node's endless rounds of a trip and a pause. The first waypoint is where it is at time 0. */
final class Wanderer implements Iterator<Waypoint> {
    private final Field field;
    private final RandomStream random;
    private final Deque<Waypoint> planned = new ArrayDeque<>();

    private Wanderer(Position start, Field field, RandomStream random) {
        this.field = field;
        this.random = random;
        planned.add(new Waypoint(0, start));
    }

    static Wanderer from(Position start, Field field, RandomStream random) {
        return new Wanderer(start, field, random);
    }

    /**
     * A moment long after the start falls into a round with a probability in proportion to that round's duration, and
     * uniformly within it. Drawing a moment in the longest possible round until it falls into a random one does both.
     */
    static Wanderer inSteadyState(Field field, RandomStream random) {
        while (true) {
            Position from = field.anyPoint(random);
            Position to = field.anyPoint(random);
            double travel = field.anyTravelTime(from, to, random);
            double elapsed = random.uniform() * field.longestRound();
            if (elapsed < travel + field.pause()) {
                double done = elapsed / travel;
                Position start =
                        new Position(from.x() + done * (to.x() - from.x()), from.y() + done * (to.y() - from.y()));
                Wanderer wanderer = new Wanderer(done < 1 ? start : to, field, random);
                wanderer.plan(
                        0,
                        to,
                        Math.max(travel - elapsed, 0),
                        Math.min(travel + field.pause() - elapsed, field.pause()));
                return wanderer;
            }
        }
    }

    private void plan(long departure, Position to, double travel, double pause) {
        long arrival = departure + Math.max(1, Time.ofSeconds(travel));
        planned.add(new Waypoint(arrival, to));
        planned.add(new Waypoint(arrival + Time.ofSeconds(pause), to));
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public Waypoint next() {
        Waypoint next = planned.removeFirst();
        if (planned.isEmpty()) {
            Position to = field.anyPoint(random);
            plan(next.time(), to, field.anyTravelTime(next.position(), to, random), field.pause());
        }
        return next;
    }
}
