package org.hoplab.routing.divbar;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.opportunisticcore.BackpressureRouter;
import org.hoplab.routing.opportunisticcore.OpportunisticPlugin;
import org.osgi.service.component.annotations.Component;

@Component(service = RoutingPlugin.class)
public final class DivbarPlugin implements OpportunisticPlugin {
    @Override
    public String name() {
        return "divbar";
    }

    @Override
    public String summary() {
        return "DIVBAR: each packet goes to the neighbour with the least backlog that hears it";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return BackpressureRouter.parameters(/* withEtx= */ false);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        return BackpressureRouter.configure(settings, /* withEtx= */ false);
    }
}
