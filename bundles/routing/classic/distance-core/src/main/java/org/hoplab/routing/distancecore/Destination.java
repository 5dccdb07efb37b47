package org.hoplab.routing.distancecore;

import java.util.Optional;
import org.hoplab.api.Scheduler;
import org.hoplab.api.Timer;
import org.jspecify.annotations.Nullable;

/**
 * A node's route to one destination. A new sequence number often comes first over a longer way. Such a route is held
 * back for twice the settling time, while the shorter one stays in use, so that routes do not flap.
 */
final class Destination {
    /** A distance through a neighbour. */
    record Way(Distance distance, int neighbour) {}

    private final Scheduler clock;
    private final Timing timing;
    private final Runnable onChange;
    private Way current;
    private @Nullable Way held;
    private @Nullable Timer holdTimer;

    private double settlingTime;
    private Distance newest;
    private long newestFirstHeard;
    private long newestBestHeard;

    Destination(Scheduler clock, Timing timing, Way first, Runnable onChange) {
        this.clock = clock;
        this.timing = timing;
        this.onChange = onChange;
        current = first;
        newest = first.distance();
        newestFirstHeard = clock.now();
        newestBestHeard = clock.now();
        settlingTime = (double) timing.settlingTime();
    }

    Way current() {
        return current;
    }

    void offer(Way way) {
        Distance offered = way.distance();
        if (!offered.isReachable()) {
            withdraw(way);
            return;
        }
        measureSettling(offered);
        if (!offered.supersedes(current.distance())) {
            return;
        }
        if (offered.hops() <= current.distance().hops() || way.neighbour() == current.neighbour()) {
            adopt(way);
        } else if (held == null || offered.supersedes(held.distance())) {
            hold(way);
        }
    }

    /** Only the routes through the neighbour that lost its own are broken. */
    private void withdraw(Way broken) {
        if (held != null && held.neighbour() == broken.neighbour()) {
            held = null;
        }
        if (broken.neighbour() == current.neighbour() && broken.distance().supersedes(current.distance())) {
            adopt(broken);
        }
    }

    void linkBroken(int neighbour) {
        Distance lost = current.distance();
        withdraw(new Way(new Distance(lost.destination(), lost.sequence() | 1, Distance.UNREACHABLE), neighbour));
    }

    private void adopt(Way way) {
        current = way;
        Way rival = held;
        if (rival != null && !rival.distance().supersedes(way.distance())) {
            held = null;
        } else if (rival != null && rival.distance().hops() <= way.distance().hops()) {
            current = rival;
            held = null;
        } else if (rival != null) {
            startHolding();
        }
        onChange.run();
    }

    private void hold(Way way) {
        if (held == null) {
            startHolding();
        }
        held = way;
    }

    /** A number takes up to a trigger interval for each hop of the present route, so that long it gets in any case. */
    private void startHolding() {
        if (holdTimer == null) {
            holdTimer = clock.timer(() -> Optional.ofNullable(held).ifPresent(this::adopt));
        }
        holdTimer.start(Math.max((long) (2 * settlingTime), current.distance().hops() * timing.triggerInterval()));
    }

    /** The settling time is a running mean of the time from the first route with a sequence number to the best. */
    private void measureSettling(Distance offered) {
        if (offered.sequence() > newest.sequence()) {
            double measured = (double) (newestBestHeard - newestFirstHeard);
            settlingTime = timing.settlingWeight() * settlingTime + (1 - timing.settlingWeight()) * measured;
            newestFirstHeard = clock.now();
        }
        if (offered.supersedes(newest)) {
            newest = offered;
            newestBestHeard = clock.now();
        }
    }
}
