package org.hoplab.routing.cab;

import org.hoplab.api.Time;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.HopPath;
import org.hoplab.routing.pathcore.PathOptions;
import org.hoplab.routing.pathcore.Steering;

/**
 * Keeps a flow from fleeing its own load, which narrows whichever path it is on. The flow moves only to a path that has
 * for some time been wider than its own would be without it.
 */
final class OwnLoad implements Steering {
    /** A link senses more hops of a flow than share a window, and retries too, so a flow takes more than its rate. */
    private static final double NARROWING_PER_RATE = 2;

    private static final long NOT_TEMPTED = Long.MAX_VALUE;

    private final Node node;
    private final PathOptions options;
    private double rate;
    private long measuredAt;
    private long temptedSince = NOT_TEMPTED;
    private int firstHop = -1;
    private double firstHopBandwidth;

    /** Whether the estimates have ever moved under this flow. Those of a link table do not, and need no allowance. */
    private boolean shows;

    OwnLoad(Node node, PathOptions options) {
        this.node = node;
        this.options = options;
        measuredAt = node.now();
    }

    @Override
    public boolean moves(Packet packet, HopPath held, HopPath best) {
        measure(packet, held);
        if (!shows) {
            return (float) best.length() < (float) held.length();
        }
        if (!isWiderThanUnloaded(best, held, packet)) {
            temptedSince = NOT_TEMPTED;
            return false;
        }
        temptedSince = Math.min(temptedSince, node.now());
        boolean moves = node.now() - temptedSince >= options.settlingTime();
        temptedSince = moves ? NOT_TEMPTED : temptedSince;
        return moves;
    }

    private boolean isWiderThanUnloaded(HopPath best, HopPath held, Packet packet) {
        double gap = WidestPath.bandwidthOf(best) / (1 + options.threshold()) - WidestPath.bandwidthOf(held);
        return gap > 0 && gap * WidestPath.sizeFactor(node, packet.bytes(), held) > NARROWING_PER_RATE * rate;
    }

    /** The rate is a mean that forgets within the settling time. */
    private void measure(Packet packet, HopPath held) {
        double memory = Time.toSeconds(options.settlingTime());
        rate = rate * StrictMath.exp(-Time.toSeconds(node.now() - measuredAt) / memory) + 8.0 * packet.bytes() / memory;
        measuredAt = node.now();
        if (!shows) {
            Links bandwidths = node.links(Metric.BANDWIDTH);
            double now = bandwidths.to(firstHop);
            shows = now > 0 && now != firstHopBandwidth;
            firstHop = held.next();
            firstHopBandwidth = bandwidths.to(firstHop);
        }
    }
}
