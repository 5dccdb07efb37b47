package org.hoplab.traffic.mmpp;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.traffic.arrivalscore.Arrivals;
import org.osgi.service.component.annotations.Component;

@Component
public final class MmppPlugin implements TrafficPlugin {
    private static final Type<Long> SPELL = Type.TIME.atLeast(Time.MILLISECOND);
    private static final Parameter<Long> BURST =
            Parameter.of("burst", SPELL, "Mean length of a burst").orElse("100ms");
    private static final Parameter<Long> CALM =
            Parameter.of("calm", SPELL, "Mean time between bursts").orElse("400ms");
    private static final Parameter<Double> CALM_LEVEL = Parameter.of(
                    "calm-level",
                    Type.PROBABILITY,
                    "The rate between bursts as a part of that in them; 0 is on and off")
            .orElse("0.1");

    /** Below this, finding the next packet would mean stepping through spells beyond the end of any run. */
    private static final double LEAST_RATE = 1e-4;

    @Override
    public String name() {
        return "mmpp";
    }

    @Override
    public String summary() {
        return "Poisson packets whose rate switches at random between bursts and calm; rate is the mean";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return FlowParameters.with(FlowParameters.RATE, BURST, CALM, CALM_LEVEL);
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream unused) {
        double mean = FlowParameters.packetsPerSecond(settings);
        if (mean > 0 && mean < LEAST_RATE) {
            throw settings.error(FlowParameters.RATE, "must be 0, or at least 0.0001pps");
        }
        double burst = Time.toSeconds(settings.get(BURST));
        double calm = Time.toSeconds(settings.get(CALM));
        double burstRate = mean * (burst + calm) / (burst + calm * settings.get(CALM_LEVEL));
        Modulated.State high = new Modulated.State(burstRate, burst);
        Modulated.State low = new Modulated.State(burstRate * settings.get(CALM_LEVEL), calm);
        return FlowParameters.flows(
                settings, topology, new Arrivals(mean, Long.MAX_VALUE, random -> new Modulated(high, low, random)));
    }
}
