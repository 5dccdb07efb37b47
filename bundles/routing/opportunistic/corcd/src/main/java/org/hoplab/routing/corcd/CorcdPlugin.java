package org.hoplab.routing.corcd;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.opportunisticcore.HopRules;
import org.hoplab.routing.opportunisticcore.Repair;
import org.osgi.service.component.annotations.Component;

@Component
public final class CorcdPlugin implements RoutingPlugin {
    private static final Parameter<Integer> DIVERSITY = HopRules.DIVERSITY.orElse("unlimited");
    private static final List<Repair> REPAIRS =
            List.of(Repair.CONFIRM_ORDER, Repair.PLAIN_UNICAST, Repair.TWO_WAY, Repair.AIRTIME);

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
        return Repair.after(List.of(DIVERSITY, HopRules.TTL, HopRules.CORRELATION, HopRules.BARRED), REPAIRS);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        HopRules rules = HopRules.of(settings, DIVERSITY, HopRules.TTL, REPAIRS);
        Centre centre = new Centre();
        return node -> new CorcdRouter(node, centre, rules);
    }
}
