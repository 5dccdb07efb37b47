package org.hoplab.routing.edivbar;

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
public final class EdivbarPlugin implements OpportunisticPlugin {
    @Override
    public String name() {
        return "edivbar";
    }

    @Override
    public String summary() {
        return "E-DIVBAR: backpressure on the sum of backlog and ETX";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return BackpressureRouter.parameters(/* withEtx= */ true);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        return BackpressureRouter.configure(settings, /* withEtx= */ true);
    }
}
