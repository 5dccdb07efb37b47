package org.hoplab.routing.staracore;

import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.hoplab.estimator.beaconcore.FadingMean;

/** Section V: the delay through a neighbour is that of the link, and what the neighbour advertises. */
final class DistributedGauge implements Gauge {
    private static final double KEPT_PER_PERIOD = 0.5;

    private final Node node;
    private final Options options;
    private final FadingMean overflows = new FadingMean();
    private double penalty;

    DistributedGauge(Node node, Options options) {
        this.node = node;
        this.options = options;
        penalty = options.lossPenaltyAt(node);
    }

    /** (6), (11) and (13), with the penalty for the packets that the link loses. */
    @Override
    public double delay(Destination destination, Split split, int choice) {
        Neighbour neighbour = split.neighbour(choice);
        return neighbour.linkDelay() + penalty * neighbour.loss() + destination.delayBeyond(split, neighbour.offers());
    }

    @Override
    public double sample(Destination destination, Split split, int choice) {
        return delay(destination, split, choice);
    }

    /** (7), (12) and (14), with the penalty for the packets that this node's queue turns away. */
    @Override
    public Delays advertised(Destination destination) {
        return new Delays(destination.splits().size(), state -> {
            Split split = destination.splits().get(state);
            return split.mean(choice -> delay(destination, split, choice)) + penalty * overflows.value(0, 1);
        });
    }

    @Override
    public void age() {
        penalty = options.lossPenaltyAt(node);
        overflows.fade(KEPT_PER_PERIOD);
    }

    @Override
    public void queued(Packet packet) {
        overflows.add(0);
    }

    @Override
    public void overflowed(Packet packet) {
        overflows.add(1);
    }
}
