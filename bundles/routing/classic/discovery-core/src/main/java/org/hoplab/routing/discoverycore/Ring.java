package org.hoplab.routing.discoverycore;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;

/** The expanding ring search of RFC 3561, sections 6.3 and 6.4: how far each request goes, and how long to wait for it. */
public record Ring(int ttlStart, int ttlIncrement, int ttlThreshold, int diameter, long nodeTraversal, int retries) {
    private static final int TIMEOUT_BUFFER = 2;
    private static final Type<Integer> HOPS = Type.COUNT.between(1, 255);
    private static final Parameter<Integer> TTL_START =
            Parameter.of("ttl-start", HOPS, "Hops that a first request goes").orElse("1");
    private static final Parameter<Integer> TTL_INCREMENT = Parameter.of(
                    "ttl-increment", HOPS, "How much further each next one goes")
            .orElse("2");
    private static final Parameter<Integer> TTL_THRESHOLD = Parameter.of(
                    "ttl-threshold", HOPS, "The widest ring; after it the whole network is searched")
            .orElse("7");
    private static final Parameter<Integer> DIAMETER =
            Parameter.of("diameter", HOPS, "The most hops between two nodes").orElse("35");
    private static final Parameter<Long> NODE_TRAVERSAL = Parameter.of(
                    "node-traversal",
                    Type.TIME.between(Time.MICROSECOND, 1000.0 * Time.SECOND),
                    "A cautious estimate of one hop's delay")
            .orElse("40ms");
    private static final Parameter<Integer> RETRIES = Parameter.of(
                    "request-retries",
                    Type.COUNT.between(0, 10),
                    "Further searches of the whole network, each waiting twice as long")
            .orElse("2");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(TTL_START, TTL_INCREMENT, TTL_THRESHOLD, DIAMETER, NODE_TRAVERSAL, RETRIES);

    /** One request of a search. */
    public record Attempt(int ttl, long timeout) {}

    public static Ring of(Settings settings) {
        return new Ring(
                settings.get(TTL_START),
                settings.get(TTL_INCREMENT),
                settings.get(TTL_THRESHOLD),
                settings.get(DIAMETER),
                settings.get(NODE_TRAVERSAL),
                settings.get(RETRIES));
    }

    /** NET_TRAVERSAL_TIME. */
    public long netTraversal() {
        return 2 * nodeTraversal * diameter;
    }

    /** A request that goes this far, with RING_TRAVERSAL_TIME to wait. */
    public Attempt within(int ttl) {
        return new Attempt(ttl, 2 * nodeTraversal * (ttl + TIMEOUT_BUFFER));
    }

    /** All requests of a search, for a destination that was last {@code knownHops} away, or 0 if never known. */
    public List<Attempt> search(int knownHops) {
        List<Attempt> attempts = new ArrayList<>();
        int first = knownHops > 0 ? knownHops + ttlIncrement : ttlStart;
        for (int ttl = first; ttl < diameter && (ttl == first || ttl <= ttlThreshold); ttl += ttlIncrement) {
            attempts.add(within(ttl));
        }
        for (int retry = 0; retry <= retries; retry++) {
            attempts.add(new Attempt(diameter, netTraversal() << retry));
        }
        return attempts;
    }
}
