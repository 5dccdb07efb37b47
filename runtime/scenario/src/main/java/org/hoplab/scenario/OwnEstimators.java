package org.hoplab.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hoplab.api.Plugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;

/** The key {@code estimator} in a routing's block: estimators that start and end with that routing. */
public final class OwnEstimators {
    public static final String KEY = Kind.ESTIMATOR.key();

    private static final String ROUTING = Kind.ROUTING.key();

    private OwnEstimators() {}

    /** Whether a routing's block may have the key. A plugin that has a parameter of this name keeps it. */
    public static boolean areOpenTo(Plugin routing) {
        return routing.parameters().stream()
                .noneMatch(parameter -> parameter.name().equals(KEY));
    }

    /** The value of the key, in a scenario or in the blocks of a setup. */
    static Optional<Value> in(Mapping blocks, Catalog catalog) {
        if (blocks.get(ROUTING).orElseThrow() instanceof Mapping routing
                && routing.get(KEY).isPresent()
                && routing.get(ChoiceReader.TYPE).orElse(routing) instanceof Value.Scalar name
                && catalog.named(Kind.ROUTING, name.text()).stream().allMatch(OwnEstimators::areOpenTo)) {
            return routing.get(KEY);
        }
        return Optional.empty();
    }

    /** The blocks as if the routing's estimators were the scenario's. */
    static Mapping lifted(Mapping blocks, Value estimators) {
        return blocks.with(ROUTING, ((Mapping) blocks.get(ROUTING).orElseThrow()).without(KEY))
                .with(KEY, estimators);
    }

    /** Layers that were read from {@link #lifted} blocks, with their estimators back in the routing's block. */
    static Layers lowered(Layers layers, List<Choice<EstimatorPlugin>> setAside) {
        Choice<RoutingPlugin> routing = layers.routing();
        Map<String, Object> description = new LinkedHashMap<>(routing.description());
        description.put(KEY, Scenario.oneOrList(layers.estimators()));
        return layers.owning(
                new Choice<>(
                        routing.kind(),
                        routing.plugin(),
                        routing.code(),
                        routing.settings(),
                        ((Mapping) routing.block()).with(KEY, blockOf(layers.estimators(), routing.place())),
                        Collections.unmodifiableMap(description),
                        routing.files()),
                setAside);
    }

    static Value blockOf(List<? extends Choice<?>> choices, Place place) {
        List<Value> blocks = choices.stream().map(Choice::block).toList();
        return blocks.size() == 1 ? blocks.get(0) : new Value.Sequence(blocks, place);
    }

    /** Warns of each estimator at the start that no routing needs while it is in force. */
    static void warnOfUnread(Scenario scenario) {
        List<Layers> stages = new ArrayList<>(List.of(scenario.layers()));
        Setup setup = scenario.setup();
        for (Event event : scenario.events()) {
            if (event.action() instanceof Change change) {
                setup = change.applyTo(setup).setup();
                stages.add(setup.layers());
            }
        }
        for (Choice<EstimatorPlugin> estimator : scenario.layers().estimators()) {
            Set<Metric> provided = estimator.plugin().provides();
            if (!provided.isEmpty()
                    && stages.stream()
                            .filter(layers -> layers.estimators().stream()
                                    .anyMatch(other -> other.id().equals(estimator.id())))
                            .allMatch(layers -> Collections.disjoint(
                                    provided, layers.routing().plugin().needs()))) {
                String name = estimator.plugin().name();
                estimator
                        .settings()
                        .warn(estimator.place() + ": routing "
                                + scenario.layers().routing().plugin().name()
                                + " never reads the estimator " + name
                                + ", but is charged for any frames that it sends; give it only to the routings that need it, as in"
                                + " routing: {type: NAME, estimator: " + name + "}");
            }
        }
    }
}
