package org.hoplab.routing.staracore;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.routing.Variant;

/** What the plugins of the family have in common. Each adds its name and its {@link PathRule}. */
public interface FamilyPlugin extends RoutingPlugin {
    PathRule rule(Settings settings);

    /** Those that only this member has. */
    default List<Parameter<?>> ownParameters() {
        return List.of();
    }

    /** Whether the paper gives this member no distributed measurement. */
    default boolean isMeasuredByProbes() {
        return false;
    }

    @Override
    default List<Parameter<?>> parameters() {
        Parameter<?> measurement = isMeasuredByProbes()
                ? Options.MEASUREMENT.orElseIf(Variant.PARAMETER, Variant.PRINTED, "end-to-end")
                : Options.MEASUREMENT;
        return Stream.of(
                        List.of(Variant.PARAMETER),
                        ownParameters(),
                        List.of(measurement),
                        Options.PARAMETERS,
                        Repairs.PARAMETERS)
                .<Parameter<?>>flatMap(List::stream)
                .toList();
    }

    @Override
    default Function<Node, Router> configure(Settings settings) {
        PathRule rule = rule(settings);
        Options options = Options.of(settings);
        return node -> new StaraRouter(node, rule, options);
    }

    /** With end-to-end measurement, only to know which links work both ways. */
    @Override
    default Set<Metric> needs() {
        return Set.of(Metric.DELAY, Metric.ATTEMPTS);
    }

    @Override
    default List<String> defaultEstimators() {
        return List.of("link-delay");
    }
}
