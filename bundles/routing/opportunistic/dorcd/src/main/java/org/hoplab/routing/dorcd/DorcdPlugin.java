package org.hoplab.routing.dorcd;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.opportunisticcore.OpportunisticPlugin;
import org.hoplab.routing.opportunisticcore.OpportunisticRouter;
import org.hoplab.routing.opportunisticcore.Options;
import org.hoplab.routing.opportunisticcore.Repair;
import org.osgi.service.component.annotations.Component;

@Component(service = RoutingPlugin.class)
public final class DorcdPlugin implements OpportunisticPlugin {
    private static final List<Repair> REPAIRS = List.of(Repair.values());

    @Override
    public String name() {
        return "dorcd";
    }

    @Override
    public String summary() {
        return "D-ORCD: opportunistic routing by the time a packet takes to drain through the queues";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.parameters(REPAIRS);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Options options = Options.of(settings, REPAIRS);
        return node -> new OpportunisticRouter(node, options, new CongestionMeasure());
    }
}
