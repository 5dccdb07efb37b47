package org.hoplab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.scenario.text.Place;

/** The plugins that can be swapped while a run goes on. */
public record Layers(
        Choice<ChannelPlugin> channel,
        Choice<MacPlugin> mac,
        List<Choice<EstimatorPlugin>> estimators,
        Choice<RoutingPlugin> routing) {
    public Layers {
        estimators = List.copyOf(estimators);
    }

    public List<Choice<?>> all() {
        List<Choice<?>> all = new ArrayList<>(List.of(channel, mac));
        all.addAll(estimators);
        all.add(routing);
        return all;
    }

    /** What the routing needs to know of links and no estimator provides. */
    List<Metric> missingMetrics() {
        return routing.plugin().needs().stream()
                .filter(metric -> estimators.stream()
                        .noneMatch(estimator -> estimator.plugin().provides().contains(metric)))
                .sorted()
                .toList();
    }

    /** These layers, if they can work together. */
    Layers checked(Place place) {
        List<Metric> missing = missingMetrics();
        if (!missing.isEmpty()) {
            throw place.error("routing " + routing.plugin().name() + " needs an estimator of "
                    + missing.get(0).name().toLowerCase(Locale.ROOT).replace('_', ' ')
                    + ", and none that is chosen provides it");
        }
        return this;
    }
}
