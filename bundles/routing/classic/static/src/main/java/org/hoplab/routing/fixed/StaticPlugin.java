package org.hoplab.routing.fixed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class StaticPlugin implements RoutingPlugin {
    private static final Parameter<PathMetric> METRIC = Parameter.of(
                    "metric", Type.choice(PathMetric.class), "What makes a path short; the other breaks ties")
            .orElse("hops");
    private static final Parameter<Double> MIN_DELIVERY = Parameter.of(
                    "min-delivery", Type.PROBABILITY, "Shortest paths avoid links that deliver less")
            .orElse("0");
    private static final Parameter<List<List<Integer>>> ROUTES = Parameter.of(
                    "routes",
                    Type.listOf(Type.listOf(Type.NODE)),
                    "Paths by hand, as [[s, a, d]]; they overrule the shortest")
            .orElse("[]");
    private static final Parameter<Long> REFRESH = Parameter.of(
                    "refresh",
                    Type.TIME.atLeast(Time.MILLISECOND),
                    "Find the shortest paths again this often; never if left out")
            .optional();

    @Override
    public String name() {
        return "static";
    }

    @Override
    public String summary() {
        return "Fixed routes from global knowledge: shortest paths, or paths given by hand";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(METRIC, MIN_DELIVERY, ROUTES, REFRESH);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Planner planner = new Planner(settings.get(METRIC), settings.get(MIN_DELIVERY), nextHopsByHand(settings));
        return node -> new StaticRouter(
                node,
                planner,
                () -> {
                    planner.survey(node.globalKnowledge());
                    warnOfMissingLinks(settings, node.globalKnowledge());
                },
                settings.find(REFRESH));
    }

    /** By destination, then by node. */
    private static Map<Integer, Map<Integer, Integer>> nextHopsByHand(Settings settings) {
        Map<Integer, Map<Integer, Integer>> tables = new HashMap<>();
        for (List<Integer> path : settings.get(ROUTES)) {
            if (path.size() < 2 || new HashSet<>(path).size() < path.size()) {
                throw settings.error(ROUTES, "a path is a list of two or more different nodes, as in [[s, a, d]]");
            }
            int destination = path.get(path.size() - 1);
            Map<Integer, Integer> table = tables.computeIfAbsent(destination, key -> new HashMap<>());
            for (int i = 0; i + 1 < path.size(); i++) {
                Integer other = table.put(path.get(i), path.get(i + 1));
                if (other != null && !other.equals(path.get(i + 1))) {
                    throw settings.error(
                            ROUTES,
                            "two paths to '" + settings.nameOf(destination) + "' part at '"
                                    + settings.nameOf(path.get(i))
                                    + "', but a node has one next hop for each destination");
                }
            }
        }
        return tables;
    }

    private static void warnOfMissingLinks(Settings settings, Network network) {
        for (List<Integer> path : settings.get(ROUTES)) {
            for (int i = 0; i + 1 < path.size(); i++) {
                if (network.links(path.get(i), Metric.DELIVERY).to(path.get(i + 1)) == 0) {
                    settings.warn("a route by hand goes from '" + settings.nameOf(path.get(i)) + "' to '"
                            + settings.nameOf(path.get(i + 1)) + "', where there is no link");
                }
            }
        }
    }
}
