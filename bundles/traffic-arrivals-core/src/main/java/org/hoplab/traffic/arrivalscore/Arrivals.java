package org.hoplab.traffic.arrivalscore;

import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.world.Flow;

/** Sources by their rate in packets a second. At a rate of 0 they send nothing. */
public final class Arrivals {
    private Arrivals() {}

    /** Evenly spaced packets, the first at the start or, if {@code staggered}, a random part of an interval later. */
    public static Flow.Source constant(double rate, boolean staggered) {
        return outlet -> {
            double phase = staggered ? outlet.random().uniform() : 0;
            // Each time is worked out from the start, so that rounding to nanoseconds does not add up.
            play(outlet, rate, Long.MAX_VALUE, (sent, last) -> Time.ofSeconds(((double) sent + phase) / rate));
        };
    }

    public static Flow.Source poisson(double rate) {
        return outlet -> play(
                outlet,
                rate,
                Long.MAX_VALUE,
                (sent, last) -> last + Time.ofSeconds(outlet.random().exponential(1 / rate)));
    }

    /** The CBR source of ns-2: at most {@code limit} packets, whose intervals if {@code jittered} vary by half either way. */
    public static Flow.Source limited(double rate, boolean jittered, long limit) {
        return outlet -> play(
                outlet,
                rate,
                limit,
                (sent, last) -> sent == 0
                        ? 0
                        : last
                                + Time.ofSeconds(
                                        (jittered ? 0.5 + outlet.random().uniform() : 1) / rate));
    }

    private static void play(Flow.Outlet outlet, double rate, long limit, Schedule schedule) {
        new Player(outlet, rate > 0 ? limit : 0, schedule).awaitNext();
    }

    /** The time of the next packet from the number sent and the time of the last, all counted from the flow's start. */
    private interface Schedule {
        long next(long sent, long last);
    }

    private static final class Player {
        private final Flow.Outlet outlet;
        private final long limit;
        private final Schedule schedule;
        private final long start;
        private final Timer timer;
        private long sent;

        Player(Flow.Outlet outlet, long limit, Schedule schedule) {
            this.outlet = outlet;
            this.limit = limit;
            this.schedule = schedule;
            start = outlet.now();
            timer = outlet.timer(this::emit);
        }

        private void emit() {
            outlet.emit();
            sent++;
            awaitNext();
        }

        void awaitNext() {
            if (sent < limit) {
                long elapsed = outlet.now() - start;
                timer.start(schedule.next(sent, elapsed) - elapsed);
            }
        }
    }
}
