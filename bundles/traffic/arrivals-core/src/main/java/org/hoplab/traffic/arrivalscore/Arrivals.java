package org.hoplab.traffic.arrivalscore;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.world.Flow;

/**
 * A source of packets on a schedule. At a rate of 0 it sends nothing.
 *
 * @param rate the mean, in packets a second
 * @param limit the most packets that a flow gets
 * @param schedules makes a flow's schedule from its random stream
 */
public record Arrivals(double rate, long limit, Function<RandomStream, Schedule> schedules) implements Flow.Source {
    /** The time of the next packet from the number sent and the time of the last, all counted from the flow's start. */
    public interface Schedule {
        long next(long sent, long last);
    }

    /** Evenly spaced packets, the first at the start or, if {@code staggered}, a random part of an interval later. */
    public static Arrivals constant(double rate, boolean staggered) {
        return new Arrivals(rate, Long.MAX_VALUE, random -> {
            double phase = staggered ? random.uniform() : 0;
            // Each time is worked out from the start, so that rounding to nanoseconds does not add up.
            return (sent, last) -> Time.ofSeconds(((double) sent + phase) / rate);
        });
    }

    public static Arrivals poisson(double rate) {
        return new Arrivals(
                rate, Long.MAX_VALUE, random -> (sent, last) -> last + Time.ofSeconds(random.exponential(1 / rate)));
    }

    /** The CBR source of ns-2: at most {@code limit} packets, whose intervals if {@code jittered} vary by half either way. */
    public static Arrivals limited(double rate, boolean jittered, long limit) {
        return new Arrivals(
                rate,
                limit,
                random -> (sent, last) ->
                        sent == 0 ? 0 : last + Time.ofSeconds((jittered ? 0.5 + random.uniform() : 1) / rate));
    }

    @Override
    public OptionalDouble packetsPerSecond() {
        return OptionalDouble.of(rate);
    }

    @Override
    public void begin(Flow.Outlet outlet) {
        new Player(outlet, rate > 0 ? limit : 0, schedules.apply(outlet.random())).awaitNext();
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
