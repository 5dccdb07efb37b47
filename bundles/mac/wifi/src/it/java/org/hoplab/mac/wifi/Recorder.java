package org.hoplab.mac.wifi;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;

/** An estimator that only keeps its nodes, so that a test can ask what a protocol could. */
final class Recorder implements EstimatorPlugin {
    final Map<Integer, Node> nodes = new HashMap<>();

    @Override
    public String name() {
        return "recorder";
    }

    @Override
    public String summary() {
        return "Keeps its nodes";
    }

    @Override
    public Set<Metric> provides() {
        return Set.of();
    }

    @Override
    public Function<Node, Estimator> configure(Settings settings) {
        return node -> {
            nodes.put(node.id(), node);
            return metric -> Links.NONE;
        };
    }
}
