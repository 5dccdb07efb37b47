package org.hoplab.engine;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.api.routing.Agent;
import org.hoplab.api.routing.Forwarding;

/** What the routers and estimators say of themselves. Asking changes nothing, even if one of them throws. */
record Tables(World world) {
    /** A node with no route has no entry, and nor has one that has failed. */
    Optional<RouteEntry> route(int node, int destination) {
        Station station = world.station(node);
        if (node == destination || world.hasFailed(node)) {
            return Optional.empty();
        }
        return station.router()
                .look(
                        router -> router.route(destination)
                                .map(route -> new RouteEntry(
                                        station.name(),
                                        world.station(destination).name(),
                                        route.cost(),
                                        route.via().stream()
                                                .map(id -> world.station(id).name())
                                                .toList(),
                                        route.shares())),
                        Optional.empty());
    }

    SortedMap<String, Result.Spread> figures() {
        Map<String, DoubleSummaryStatistics> byName = new HashMap<>();
        for (Deployment<?> deployment : world.deployments()) {
            for (Station station : world.stations()) {
                deployment
                        .at(station.id())
                        .<Map<String, Double>>look(Agent::figures, Map.of())
                        .forEach((name, value) -> {
                            if (Double.isFinite(value)) {
                                byName.computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                                        .accept(value);
                            }
                        });
            }
        }
        SortedMap<String, Result.Spread> figures = new TreeMap<>();
        byName.forEach((name, values) ->
                figures.put(name, new Result.Spread(values.getAverage(), values.getMax(), values.getSum())));
        return figures;
    }

    /** The router's own words for a choice that it has just made, or else its table's entry. */
    String explain(int node, Forwarding choice) {
        String said = world.station(node).router().look(router -> router.explain(choice), "");
        return !said.isEmpty()
                ? said
                : route(node, choice.packet().destination())
                        .map(route -> String.format(
                                Locale.ROOT,
                                "the table has cost %.4g via %s",
                                route.cost(),
                                String.join(", ", route.via())))
                        .orElse("the routing gives no reason");
    }
}
