package org.hoplab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.observer.ObserverPlugin;
import org.hoplab.api.queue.QueuePlugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.RoutingPlugin;

/**
 * The plugins that can be swapped while a run goes on.
 *
 * @param estimators those in force
 * @param setAside the scenario's estimators, while the routing has {@linkplain OwnEstimators its own}
 */
public record Layers(
        Choice<ChannelPlugin> channel,
        Choice<MacPlugin> mac,
        List<Choice<EstimatorPlugin>> estimators,
        Choice<RoutingPlugin> routing,
        Optional<Choice<QueuePlugin>> queue,
        List<Choice<ObserverPlugin>> observers,
        Optional<List<Choice<EstimatorPlugin>>> setAside) {
    public Layers {
        estimators = List.copyOf(estimators);
        observers = List.copyOf(observers);
    }

    public List<Choice<?>> all() {
        List<Choice<?>> all = new ArrayList<>(List.of(channel, mac));
        all.addAll(estimators);
        all.add(routing);
        queue.ifPresent(all::add);
        all.addAll(observers);
        return all;
    }

    Layers with(List<Choice<EstimatorPlugin>> moreEstimators) {
        return new Layers(
                channel,
                mac,
                Stream.concat(estimators.stream(), moreEstimators.stream()).toList(),
                routing,
                queue,
                observers,
                setAside);
    }

    Layers owning(Choice<RoutingPlugin> owner, List<Choice<EstimatorPlugin>> ofScenario) {
        return new Layers(channel, mac, estimators, owner, queue, observers, Optional.of(ofScenario));
    }

    /** The scenario's, whether they are in force or not. */
    List<Choice<EstimatorPlugin>> generalEstimators() {
        return setAside.orElse(estimators);
    }

    /** What the routing needs to know of links and no estimator provides. */
    Optional<Metric> missingMetric() {
        return routing.plugin().needs().stream()
                .filter(metric -> estimators.stream()
                        .noneMatch(estimator -> estimator.plugin().provides().contains(metric)))
                .sorted()
                .findFirst();
    }
}
