package org.hoplab.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.scenario.text.Place;

/**
 * Replaces some of a run's layers.
 *
 * @param defaultEstimators those of the new routing, added if the estimators in force do not meet its needs
 */
public record Swap(
        Optional<Choice<ChannelPlugin>> channel,
        Optional<Choice<MacPlugin>> mac,
        Optional<List<Choice<EstimatorPlugin>>> estimators,
        Optional<Choice<RoutingPlugin>> routing,
        Supplier<List<Choice<EstimatorPlugin>>> defaultEstimators,
        Place place)
        implements Action {

    /** The layers after the swap; those that it leaves alone are the same objects. Refuses what cannot work. */
    public Layers applyTo(Layers before) {
        Layers after = new Layers(
                channel.orElse(before.channel()),
                mac.orElse(before.mac()),
                estimators.orElse(before.estimators()),
                routing.orElse(before.routing()));
        if (estimators.isEmpty() && !after.missingMetrics().isEmpty()) {
            List<Choice<EstimatorPlugin>> more = new ArrayList<>(before.estimators());
            defaultEstimators.get().stream()
                    .filter(added -> before.estimators().stream()
                            .noneMatch(present -> present.id().equals(added.id())))
                    .forEach(more::add);
            after = new Layers(after.channel(), after.mac(), more, after.routing());
        }
        return after.checked(place);
    }

    /** The plugins that it brings in. */
    public List<Choice<?>> choices() {
        List<Choice<?>> choices = new ArrayList<>();
        channel.ifPresent(choices::add);
        mac.ifPresent(choices::add);
        estimators.ifPresent(choices::addAll);
        routing.ifPresent(choices::add);
        return choices;
    }

    @Override
    public Map<String, Object> description() {
        Map<String, Object> layers = new LinkedHashMap<>();
        channel.ifPresent(choice -> layers.put(Kind.CHANNEL.key(), choice.description()));
        mac.ifPresent(choice -> layers.put(Kind.MAC.key(), choice.description()));
        estimators.ifPresent(choices -> layers.put(Kind.ESTIMATOR.key(), Scenario.oneOrList(choices)));
        routing.ifPresent(choice -> layers.put(Kind.ROUTING.key(), choice.description()));
        return Map.of("swap", layers);
    }

    @Override
    public String summary() {
        return "swapped to " + choices().stream().map(Choice::id).collect(Collectors.joining(", "));
    }
}
