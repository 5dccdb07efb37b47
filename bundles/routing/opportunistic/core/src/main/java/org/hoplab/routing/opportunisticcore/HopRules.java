package org.hoplab.routing.opportunisticcore;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;

/**
 * The settings that all opportunistic protocols share: who may be a candidate, and how a packet makes a hop.
 *
 * @param correlation what nodes assume of the channel; see {@link Hearing}
 */
public record HopRules(int diversity, int ttl, double correlation, Set<Direction> barred, Set<Repair> repairs) {
    /** One direction of a link. */
    public record Direction(int from, int to) {}

    public static final Parameter<Integer> DIVERSITY = Parameter.of(
                    "diversity", Type.LIMIT, "M: the most candidates for one packet")
            .orElse("4");
    public static final Parameter<Integer> TTL = Parameter.of(
                    "ttl", Type.COUNT.atLeast(1), "The most hops that a packet may make")
            .orElse("64");
    public static final Parameter<Double> CORRELATION = Parameter.of(
                    "correlation",
                    Type.PROBABILITY,
                    "Remark 4: the correlation between links that costs assume, as channel links defines it")
            .orElse("0");
    private static final Parameter<Integer> FROM = Parameter.of("from", Type.NODE, "The sender");
    private static final Parameter<Integer> TO = Parameter.of("to", Type.NODE, "The neighbour that it may not use");
    public static final Parameter<List<Settings>> BARRED = Parameter.of(
                    "barred",
                    Type.listOf(Type.group(FROM, TO)),
                    "Directions that data may not take; answers and advertisements still do")
            .orElse("[]");

    /** Protocols differ in their defaults for M and the TTL, so each passes its own declarations. */
    public static HopRules of(
            Settings settings, Parameter<Integer> diversity, Parameter<Integer> ttl, List<Repair> offered) {
        return new HopRules(
                settings.get(diversity),
                settings.get(ttl),
                settings.get(CORRELATION),
                settings.get(BARRED).stream()
                        .map(link -> new Direction(link.get(FROM), link.get(TO)))
                        .collect(Collectors.toUnmodifiableSet()),
                Repair.chosen(settings, offered));
    }

    public boolean has(Repair repair) {
        return repairs.contains(repair);
    }

    /** Sends a packet to its candidates with one hop less to go. */
    public Forwarding forward(Packet packet, Candidates candidates) {
        return forward(packet, candidates, Trail.EMPTY);
    }

    Forwarding forward(Packet packet, Candidates candidates, Trail trail) {
        int hopsLeft = packet.header() instanceof Header header ? header.hopsLeft() : ttl;
        Forwarding plain = Forwarding.toAny(packet, candidates.nodes()).with(new Header(hopsLeft - 1, trail));
        Forwarding shaken = has(Repair.PLAIN_UNICAST) ? plain : plain.alwaysAnycast();
        return has(Repair.CONFIRM_ORDER) ? shaken.withConfirmedOrder() : shaken;
    }
}
