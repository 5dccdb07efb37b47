package org.hoplab.traffic.poisson;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.traffic.arrivalscore.Arrivals;
import org.osgi.service.component.annotations.Component;

@Component
public final class PoissonPlugin implements TrafficPlugin {
    @Override
    public String name() {
        return "poisson";
    }

    @Override
    public String summary() {
        return "Packets at exponentially distributed intervals";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return FlowParameters.with(FlowParameters.RATE);
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
        return FlowParameters.flows(settings, topology, Arrivals.poisson(FlowParameters.packetsPerSecond(settings)));
    }
}
