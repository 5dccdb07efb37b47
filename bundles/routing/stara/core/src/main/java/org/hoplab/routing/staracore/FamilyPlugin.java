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

/** What the plugins of the family have in common. Each adds its name and its {@link Variant}. */
public interface FamilyPlugin extends RoutingPlugin {
    Variant variant(Settings settings);

    /** Those that only this variant has. */
    default List<Parameter<?>> ownParameters() {
        return List.of();
    }

    @Override
    default List<Parameter<?>> parameters() {
        return Stream.concat(ownParameters().stream(), Options.PARAMETERS.stream())
                .toList();
    }

    @Override
    default Function<Node, Router> configure(Settings settings) {
        Variant variant = variant(settings);
        Options options = Options.of(settings);
        return node -> new StaraRouter(node, variant, options);
    }

    /** With end-to-end measurement, only to know which links work both ways. */
    @Override
    default Set<Metric> needs() {
        return Set.of(Metric.DELAY);
    }

    @Override
    default List<String> defaultEstimators() {
        return List.of("link-delay");
    }
}
