package org.hoplab.routing.opportunisticcore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;

/** The settings of a protocol that advertises. Times are nanoseconds. */
public record Options(long advertiseInterval, long cycle, boolean poisonReverse, HopRules hop) {
    static final Type<Long> INTERVAL = Type.TIME.atLeast(Time.MICROSECOND);
    static final Parameter<Long> ADVERTISE_INTERVAL = Parameter.of(
                    "advertise-interval", INTERVAL, "Ts: time between a node's advertisements")
            .orElse("0.5s");
    private static final Parameter<Long> CYCLE = Parameter.of(
                    "cycle", INTERVAL, "Tc: time between updates of the table that routes packets")
            .orSameAs(ADVERTISE_INTERVAL);
    private static final Parameter<Boolean> POISON_REVERSE = Parameter.of(
                    "poison-reverse", Type.FLAG, "Advertise a route as unreachable to the neighbours that rank higher")
            .orElse("true");

    public static List<Parameter<?>> parameters(List<Repair> offered) {
        return Repair.after(
                List.of(
                        ADVERTISE_INTERVAL,
                        CYCLE,
                        HopRules.DIVERSITY,
                        HopRules.TTL,
                        POISON_REVERSE,
                        HopRules.CORRELATION,
                        HopRules.BARRED),
                offered);
    }

    public static Options of(Settings settings, List<Repair> offered) {
        return new Options(
                        settings.get(ADVERTISE_INTERVAL),
                        settings.get(CYCLE),
                        settings.get(POISON_REVERSE),
                        HopRules.of(settings, HopRules.DIVERSITY, HopRules.TTL, offered))
                .checked(settings);
    }

    Options checked(Settings settings) {
        if (cycle < advertiseInterval) {
            throw settings.error(CYCLE, "must not be shorter than advertise-interval");
        }
        return this;
    }
}
