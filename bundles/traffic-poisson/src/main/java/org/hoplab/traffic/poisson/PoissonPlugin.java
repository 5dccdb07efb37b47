package org.hoplab.traffic.poisson;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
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
    public List<Flow> create(Settings settings, Topology topology) {
        double rate = FlowParameters.packetsPerSecond(settings);
        return FlowParameters.flows(settings, topology, outlet -> {
            if (rate > 0) {
                awaitNext(outlet, 1 / rate);
            }
        });
    }

    private static void awaitNext(Flow.Outlet outlet, double meanSeconds) {
        outlet.after(Time.ofSeconds(outlet.random().exponential(meanSeconds)), () -> {
            outlet.emit();
            awaitNext(outlet, meanSeconds);
        });
    }
}
