package org.hoplab.estimator.oracle;

import java.util.List;
import org.hoplab.api.Time;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;
import org.hoplab.api.routing.Node;

/** Passes on the truth. Where the channel has no figure for a link's bandwidth, it is what the link carries alone. */
final class Oracle implements Estimator {
    private static final int USUAL_BYTES = 1000;

    /** Bandwidths, and all that they were worked out from. */
    private record Derived(List<Object> inputs, Links links) {}

    private final Node node;
    private final Network truth;
    private Derived usual = new Derived(List.of(), Links.NONE);

    Oracle(Node node) {
        this.node = node;
        truth = node.globalKnowledge();
    }

    @Override
    public Links links(Metric metric) {
        if (metric != Metric.BANDWIDTH) {
            return actual(metric);
        }
        List<Object> inputs = List.of(
                actual(metric),
                actual(Metric.DELIVERY),
                actual(Metric.REVERSE_DELIVERY),
                node.air().attemptTime(USUAL_BYTES));
        if (!inputs.equals(usual.inputs())) {
            usual = new Derived(inputs, bandwidths(USUAL_BYTES));
        }
        return usual.links();
    }

    @Override
    public Links links(Metric metric, int bytes) {
        return metric == Metric.BANDWIDTH ? bandwidths(bytes) : actual(metric);
    }

    private Links actual(Metric metric) {
        return truth.links(node.id(), metric);
    }

    private Links bandwidths(int bytes) {
        Links listed = actual(Metric.BANDWIDTH);
        Links forward = actual(Metric.DELIVERY);
        Links reverse = actual(Metric.REVERSE_DELIVERY);
        return forward.map(i -> {
            int neighbour = forward.neighbour(i);
            if (listed.indexOf(neighbour) >= 0) {
                return listed.to(neighbour);
            }
            double back = reverse.to(neighbour);
            return back > 0
                    ? 8.0 * bytes * Time.SECOND / node.air().deliveryTime(bytes, forward.value(i), back)
                    : Double.NaN;
        });
    }
}
