package org.hoplab.routing.pathcore;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;

/** A routing plugin that keeps one path for each destination, whose links are valued by probes. */
public interface LeastSumPlugin extends RoutingPlugin {
    /** Makes one node's criterion. */
    Criterion criterion(Node node, Settings settings);

    @Override
    default List<Parameter<?>> parameters() {
        return PathOptions.leastSumParameters();
    }

    @Override
    default Set<Metric> needs() {
        return Set.of(Metric.DELIVERY, Metric.REVERSE_DELIVERY);
    }

    @Override
    default List<String> defaultEstimators() {
        return List.of("probe");
    }

    @Override
    default Function<Node, Router> configure(Settings settings) {
        PathOptions options = PathOptions.of(settings, 1, Safeguards.LEAST_SUM, Relaying.of(settings));
        return PathRouter.factory(options, contended -> new Sum(), node -> criterion(node, settings));
    }
}
