package org.hoplab.traffic.saturated;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class SaturatedPlugin implements TrafficPlugin {
    private static final Parameter<Integer> BACKLOG = Parameter.of(
                    "backlog",
                    Type.COUNT.between(1, 1_000_000),
                    "Packets that each source keeps in its queue, as far as there is room")
            .orElse("10");

    @Override
    public String name() {
        return "saturated";
    }

    @Override
    public String summary() {
        return "Sources that always have a packet to send";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return FlowParameters.with(BACKLOG);
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
        int backlog = settings.get(BACKLOG);
        return FlowParameters.flows(settings, topology, outlet -> outlet.keepBacklog(backlog));
    }
}
