package org.hoplab.routing.opportunisticcore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;

/** The settings that the opportunistic protocols share. Times are nanoseconds. */
public record Options(long advertiseInterval, long cycle, int diversity, int ttl, boolean poisonReverse) {
    static final Type<Long> INTERVAL = Type.TIME.atLeast(Time.MICROSECOND);
    static final Parameter<Long> ADVERTISE_INTERVAL = Parameter.of(
                    "advertise-interval", INTERVAL, "Ts: time between a node's advertisements")
            .orElse("0.5s");
    private static final Parameter<Long> CYCLE = Parameter.of(
                    "cycle", INTERVAL, "Tc: time between updates of the table that routes packets")
            .orSameAs(ADVERTISE_INTERVAL);
    public static final Parameter<Integer> DIVERSITY = Parameter.of(
                    "diversity", Type.LIMIT, "M: the most candidates for one packet")
            .orElse("4");
    private static final Parameter<Integer> TTL = HopsLeft.TTL;
    private static final Parameter<Boolean> POISON_REVERSE = Parameter.of(
                    "poison-reverse", Type.FLAG, "Advertise a route as unreachable to the neighbours that rank higher")
            .orElse("true");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(ADVERTISE_INTERVAL, CYCLE, DIVERSITY, TTL, POISON_REVERSE);

    public static Options of(Settings settings) {

        return new Options(
                        settings.get(ADVERTISE_INTERVAL),
                        settings.get(CYCLE),
                        settings.get(DIVERSITY),
                        settings.get(TTL),
                        settings.get(POISON_REVERSE))
                .checked(settings);
    }

    Options checked(Settings settings) {
        if (cycle < advertiseInterval) {
            throw settings.error(CYCLE, "must not be shorter than advertise-interval");
        }
        return this;
    }
}
