package org.hoplab.routing.pathcore;

import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Node;

/**
 * How a node hands packets on over a contended medium, whatever the metric.
 *
 * @param backlog see {@link Backpressure}
 * @param resends how often a packet is offered again after the MAC has given it up
 */
public record Relaying(int backlog, int resends) {
    /** Without a default, since CAB's is not that of its rivals. */
    public static final Parameter<Integer> BACKPRESSURE = Parameter.of(
            "backpressure", Type.LIMIT, "Wait while the next hop has this many packets for the same destination");

    public static final Parameter<Integer> RESENDS = Parameter.of(
            "resends", Type.COUNT.between(0, 100), "How often a packet is sent again after the MAC's retry limit");

    static final Parameter<Integer> NO_BACKPRESSURE = BACKPRESSURE.orElse("unlimited");
    static final Parameter<Integer> NO_RESENDS = RESENDS.orElse("0");

    static Relaying of(Settings settings) {
        return new Relaying(settings.get(NO_BACKPRESSURE), settings.get(NO_RESENDS));
    }

    /** Whether links contend for the medium. Where they do not, control packets cost data nothing either. */
    public static boolean isContended(Node node) {
        return node.air().broadcastTime(1) > 0;
    }

    boolean hasBackpressure() {
        return backlog != Integer.MAX_VALUE;
    }
}
