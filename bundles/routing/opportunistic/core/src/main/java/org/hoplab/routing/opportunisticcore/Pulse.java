package org.hoplab.routing.opportunisticcore;

import org.hoplab.api.Timer;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Node;

/** A node's two rhythms: an advertisement in every Ts, and the end of a cycle at every multiple of Tc. */
final class Pulse {
    interface Listener {
        Message advertisement();

        default void endInterval() {}

        void endCycle();
    }

    /** A node advertises at a phase of its own, give or take this part of Ts, so that no two collide for ever. */
    private static final double JITTER = 0.1;

    private final Node node;
    private final Options options;
    private final Listener listener;
    private final Timer tick;
    private final Timer advertiser;
    private final long phase;

    Pulse(Node node, Options options, Listener listener) {
        this.node = node;
        this.options = options;
        this.listener = listener;
        tick = node.timer(this::tick);
        advertiser = node.timer(() -> node.broadcast(listener.advertisement()));
        phase = partOfInterval(1 - JITTER);
    }

    void start() {
        tick.start(Math.floorMod(-node.now(), options.advertiseInterval()));
    }

    /** Runs at every multiple of Ts and of Tc on the node's clock, which the paper takes to be common to all. */
    private void tick() {
        long intoInterval = Math.floorMod(node.now(), options.advertiseInterval());
        long intoCycle = Math.floorMod(node.now(), options.cycle());
        if (intoInterval == 0) {
            advertiser.start(phase + partOfInterval(JITTER));
            listener.endInterval();
        }
        if (intoCycle == 0) {
            listener.endCycle();
        }
        tick.start(Math.min(options.advertiseInterval() - intoInterval, options.cycle() - intoCycle));
    }

    private long partOfInterval(double most) {
        return node.random().timeBelow((long) (most * (double) options.advertiseInterval()));
    }
}
