package org.hoplab.routing.cab;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.pathcore.PathOptions;
import org.hoplab.routing.pathcore.PathRouter;
import org.osgi.service.component.annotations.Component;

@Component
public final class CabPlugin implements RoutingPlugin {
    private static final Parameter<Integer> WINDOW = Parameter.of(
                    "window", Type.COUNT.between(1, 16), "Consecutive links of a path that interfere with each other")
            .orElse("4");
    private static final Parameter<Double> HOP_PENALTY = Parameter.of(
                    "hop-penalty",
                    Type.NUMBER.between(0, 1),
                    "By what part a path must be wider for each further hop; the paper has none")
            .orElse("0");

    @Override
    public String name() {
        return "cab";
    }

    @Override
    public String summary() {
        return "CAB: the path with the most available bandwidth, hop by hop, with admission control";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PathOptions.parameters(WINDOW, HOP_PENALTY, PathOptions.MAX_PATHS);
    }

    @Override
    public Set<Metric> needs() {
        return Set.of(Metric.BANDWIDTH, Metric.DELIVERY, Metric.REVERSE_DELIVERY);
    }

    @Override
    public List<String> defaultEstimators() {
        return List.of("bandwidth");
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        PathOptions options = PathOptions.of(settings, settings.get(PathOptions.MAX_PATHS));
        int window = settings.get(WINDOW);
        return PathRouter.factory(
                options,
                WidestPath.weights(window, settings.get(HOP_PENALTY)),
                node -> new WidestPath(node, options, window));
    }
}
