package org.hoplab.routing.minhop;

import org.hoplab.api.Settings;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.pathcore.Additive;
import org.hoplab.routing.pathcore.Criterion;
import org.hoplab.routing.pathcore.LeastSumPlugin;
import org.osgi.service.component.annotations.Component;

@Component(service = RoutingPlugin.class)
public final class MinHopPlugin implements LeastSumPlugin {

    @Override
    public String name() {
        return "min-hop";
    }

    @Override
    public String summary() {
        return "The path with the fewest hops, over links that work both ways";
    }

    @Override
    public Criterion criterion(Node node, Settings settings) {
        return new Additive(node, etx -> 1);
    }
}
