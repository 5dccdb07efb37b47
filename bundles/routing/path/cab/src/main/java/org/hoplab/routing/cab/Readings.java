package org.hoplab.routing.cab;

import org.hoplab.api.Time;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.PathOptions;

/**
 * The estimator's bandwidths, as read at a calm moment. A flood of advertisements makes the medium look busy, the lower
 * estimates set off more advertisements, and paths would be chosen by what is left. So during a flood the earlier
 * reading stands. Links still come and go at once.
 */
final class Readings {
    /** Advertisements that are heard for this part of the time are a flood. About five times as many are sensed. */
    private static final double FLOOD = 0.002;

    /** A flood does not change a link by this factor, so such a change counts at once. */
    private static final double UNEXPLAINED = 3;

    private final Node node;
    private final PathOptions options;
    private final boolean ignoresFloods;
    private final long createdAt;
    private Links reading = Links.NONE;
    private long readAt;

    /** The part of the recent past that heard advertisements took, as of {@link #heardAt}. */
    private double share;

    private long heardAt;
    private long floodedAt = Long.MIN_VALUE;

    Readings(Node node, PathOptions options, boolean ignoresFloods) {
        this.node = node;
        this.options = options;
        this.ignoresFloods = ignoresFloods;
        createdAt = node.now();
        readAt = createdAt;
        heardAt = createdAt;
    }

    /** How long a change of the load takes to show fully in an estimate. */
    long lag() {
        return options.settlingTime() + Time.SECOND;
    }

    void advertised(int bytes) {
        if (ignoresFloods) {
            double memory = (double) options.settlingTime();
            share *= StrictMath.exp((double) (heardAt - node.now()) / memory);
            share += (double) node.air().broadcastTime(bytes) / memory;
            heardAt = node.now();
            floodedAt = share > FLOOD ? heardAt : floodedAt;
        }
    }

    /** When the present values were read. */
    long readAt() {
        return readAt;
    }

    /**
     * The bandwidths, of the links that work both ways.
     *
     * @param loadChangedAt when a reservation nearby last began or ended. The estimates have a part of that change
     *     until it shows fully, so the earlier reading stands until then, and no longer.
     */
    Links bandwidths(long loadChangedAt) {
        Links live = live();
        long now = node.now();
        boolean isPending = loadChangedAt > readAt - lag();
        boolean isDisturbed = now - lag() < (isPending ? loadChangedAt : floodedAt);
        // Young estimates rest on few probes, and are soon replaced.
        long longest = Math.min(options.advertiseInterval(), readAt - createdAt);
        if (!isDisturbed || now - readAt >= longest) {
            reading = live;
            readAt = now;
            return live;
        }
        Links earlier = reading;
        reading = live.map(i -> {
            double before = earlier.to(live.neighbour(i));
            double ratio = Math.max(before, live.value(i)) / Math.min(before, live.value(i));
            return before > 0 && (isPending || ratio < UNEXPLAINED) ? before : live.value(i);
        });
        return reading;
    }

    /** A neighbour that is not heard can neither advertise nor acknowledge. */
    private Links live() {
        Links bandwidths = node.links(Metric.BANDWIDTH);
        Links reverse = node.links(Metric.REVERSE_DELIVERY);
        return bandwidths.map(i ->
                bandwidths.value(i) > 0 && reverse.to(bandwidths.neighbour(i)) > 0 ? bandwidths.value(i) : Double.NaN);
    }
}
