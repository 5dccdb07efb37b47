package org.hoplab.routing.distancecore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;

/** The settings of the exchange of distances. Times are nanoseconds. */
public record Timing(
        long advertiseInterval, long triggerInterval, long settlingTime, double settlingWeight, int missedUpdates) {
    private static final Type<Long> INTERVAL = Type.TIME.between(Time.MICROSECOND, 1e5 * Time.SECOND);
    private static final Parameter<Long> ADVERTISE_INTERVAL = Parameter.of(
                    "advertise-interval", INTERVAL, "Time between full updates, each with a new sequence number")
            .orElse("15s");
    private static final Parameter<Long> TRIGGER_INTERVAL = Parameter.of(
                    "trigger-interval", INTERVAL, "The longest that changes are gathered for an incremental update")
            .orElse("1s");
    private static final Parameter<Long> SETTLING_TIME = Parameter.of(
                    "settling-time", Type.TIME, "First estimate of how long the best route takes to follow the first")
            .orElse("6s");
    private static final Parameter<Double> SETTLING_WEIGHT = Parameter.of(
                    "settling-weight", Type.PROBABILITY, "Weight of the old estimate against a new measurement")
            .orElse("0.875");
    private static final Parameter<Integer> MISSED_UPDATES = Parameter.of(
                    "missed-updates", Type.COUNT.between(2, 1000), "Intervals of silence that break a link")
            .orElse("3");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(ADVERTISE_INTERVAL, TRIGGER_INTERVAL, SETTLING_TIME, SETTLING_WEIGHT, MISSED_UPDATES);

    /** Changes are never gathered for longer than it takes the next full update to come. */
    public static Timing of(Settings settings) {
        long interval = settings.get(ADVERTISE_INTERVAL);
        return new Timing(
                interval,
                Math.min(settings.get(TRIGGER_INTERVAL), interval),
                settings.get(SETTLING_TIME),
                settings.get(SETTLING_WEIGHT),
                settings.get(MISSED_UPDATES));
    }
}
