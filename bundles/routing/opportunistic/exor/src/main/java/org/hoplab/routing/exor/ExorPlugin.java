package org.hoplab.routing.exor;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.opportunisticcore.EtxRanking;
import org.hoplab.routing.opportunisticcore.OpportunisticPlugin;
import org.hoplab.routing.opportunisticcore.OpportunisticRouter;
import org.hoplab.routing.opportunisticcore.Options;
import org.hoplab.routing.opportunisticcore.Repair;
import org.osgi.service.component.annotations.Component;

@Component(service = RoutingPlugin.class)
public final class ExorPlugin implements OpportunisticPlugin {
    private static final List<Repair> REPAIRS = List.of(
            Repair.CONFIRM_ORDER,
            Repair.PLAIN_UNICAST,
            Repair.TWO_WAY,
            Repair.AIRTIME,
            Repair.COUNT_HOPS,
            Repair.HOLD_DOWN);

    @Override
    public String name() {
        return "exor";
    }

    @Override
    public String summary() {
        return "ExOR: opportunistic routing by expected transmissions, blind to queues";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.parameters(REPAIRS);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Options options = Options.of(settings, REPAIRS);
        return node -> new OpportunisticRouter(node, options, new EtxRanking());
    }
}
