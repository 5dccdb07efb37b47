package org.hoplab.traffic.cbr;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.traffic.arrivalscore.Arrivals;
import org.osgi.service.component.annotations.Component;

@Component
public final class CbrPlugin implements TrafficPlugin {
    private static final Parameter<Boolean> STAGGER = Parameter.of(
                    "stagger",
                    Type.FLAG,
                    "Delay each source by a random part of an interval, so that they are not in step")
            .orElse("false");

    @Override
    public String name() {
        return "cbr";
    }

    @Override
    public String summary() {
        return "Packets at a constant rate, the first at the start";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return FlowParameters.with(FlowParameters.RATE, STAGGER);
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
        return FlowParameters.flows(
                settings,
                topology,
                Arrivals.constant(FlowParameters.packetsPerSecond(settings), settings.get(STAGGER)));
    }
}
