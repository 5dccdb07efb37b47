package org.hoplab.routing.opportunisticcore;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Variant;

/** Our changes to the protocols of the D-ORCD paper. Each has a switch, whose default follows {@code variant}. */
public enum Repair {
    CONFIRM_ORDER("The relay acknowledges the forwarding order, which is repeated until it does"),
    PLAIN_UNICAST("A packet with one candidate skips the handshake"),
    TWO_WAY("A link counts only as often as the answer comes back, where the MAC can lose it"),
    AIRTIME("Cost is the time that the MAC takes, so a candidate is added only where it saves time"),
    COUNT_HOPS("Advertisements count hops, which ends routes that lead in a circle"),
    HOLD_DOWN("After a rise in its ETX, a node does not at once turn to a neighbour that may route through it"),
    TIME_AVERAGE("The backlog is a mean over time, not over samples taken every Ts"),
    ESCAPE_LOOPS("A packet that has gone round a loop finishes its way by ETX");

    @SuppressWarnings("ImmutableEnumChecker") // A parameter is immutable.
    private final Parameter<Boolean> parameter;

    Repair(String help) {
        parameter = Variant.repair(name().toLowerCase(Locale.ROOT).replace('_', '-'), help);
    }

    /** A protocol's own parameters, then {@code variant} and the switches of the repairs that it offers. */
    public static List<Parameter<?>> after(List<Parameter<?>> own, List<Repair> offered) {
        return Stream.<Parameter<?>>concat(
                        Stream.concat(own.stream(), Stream.of(Variant.PARAMETER)),
                        offered.stream().map(repair -> repair.parameter))
                .toList();
    }

    /** Those of the offered repairs that are switched on. */
    public static Set<Repair> chosen(Settings settings, List<Repair> offered) {
        return offered.stream()
                .filter(repair -> settings.get(repair.parameter))
                .collect(Collectors.toUnmodifiableSet());
    }
}
