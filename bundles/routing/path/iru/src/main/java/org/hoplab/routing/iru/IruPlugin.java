package org.hoplab.routing.iru;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.pathcore.Criterion;
import org.hoplab.routing.pathcore.LeastSumPlugin;
import org.hoplab.routing.pathcore.PathOptions;
import org.osgi.service.component.annotations.Component;

@Component(service = RoutingPlugin.class)
public final class IruPlugin implements LeastSumPlugin {
    private static final Parameter<Integer> INTERFERENCE_HOPS = Parameter.of(
                    "interference-hops",
                    Type.COUNT.between(1, 2),
                    "A link interferes with the nodes this many hops from either end")
            .orElse("1");

    @Override
    public String name() {
        return "iru";
    }

    @Override
    public String summary() {
        return "IRU: each link's ETX times the number of nodes that it interferes with";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PathOptions.leastSumParameters(INTERFERENCE_HOPS);
    }

    @Override
    public Criterion criterion(Node node, Settings settings) {
        return new ResourceUsage(node, settings.get(INTERFERENCE_HOPS) == 2);
    }
}
