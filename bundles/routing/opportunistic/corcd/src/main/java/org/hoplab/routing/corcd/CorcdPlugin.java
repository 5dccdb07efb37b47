package org.hoplab.routing.corcd;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.opportunisticcore.HopsLeft;
import org.hoplab.routing.opportunisticcore.Options;
import org.osgi.service.component.annotations.Component;

@Component
public final class CorcdPlugin implements RoutingPlugin {
    private static final Parameter<Integer> DIVERSITY = Options.DIVERSITY.orElse("unlimited");

    @Override
    public String name() {
        return "corcd";
    }

    @Override
    public String summary() {
        return "Centralised ORCD: D-ORCD's costs from the true queues at every instant";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DIVERSITY, HopsLeft.TTL);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Centre centre = new Centre(settings.get(DIVERSITY));
        return node -> new CorcdRouter(node, centre, settings.get(HopsLeft.TTL));
    }
}
