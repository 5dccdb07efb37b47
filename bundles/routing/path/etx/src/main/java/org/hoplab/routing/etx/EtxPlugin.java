package org.hoplab.routing.etx;

import org.hoplab.api.Settings;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.pathcore.Additive;
import org.hoplab.routing.pathcore.Criterion;
import org.hoplab.routing.pathcore.LeastSumPlugin;
import org.osgi.service.component.annotations.Component;

@Component(service = RoutingPlugin.class)
public final class EtxPlugin implements LeastSumPlugin {

    @Override
    public String name() {
        return "etx";
    }

    @Override
    public String summary() {
        return "ETX: the path with the fewest expected transmissions, acknowledgements' losses included";
    }

    @Override
    public Criterion criterion(Node node, Settings settings) {
        return new Additive(node, etx -> etx);
    }
}
