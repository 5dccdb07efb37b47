package org.hoplab.traffic.cbr;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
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
    public List<Flow> create(Settings settings, Topology topology) {
        double rate = FlowParameters.packetsPerSecond(settings);
        boolean stagger = settings.get(STAGGER);
        return FlowParameters.flows(settings, topology, outlet -> {
            if (rate > 0) {
                new Metronome(outlet, rate, stagger ? outlet.random().uniform() : 0).awaitNext();
            }
        });
    }

    /** Each packet's time is worked out from the start, so that rounding to nanoseconds does not add up. */
    private static final class Metronome {
        private final Flow.Outlet outlet;
        private final double rate;
        private final double phase;
        private final long start;
        private final Timer timer;
        private long sent;

        Metronome(Flow.Outlet outlet, double rate, double phase) {
            this.outlet = outlet;
            this.rate = rate;
            this.phase = phase;
            start = outlet.now();
            timer = outlet.timer(this::beat);
        }

        private void beat() {
            outlet.emit();
            sent++;
            awaitNext();
        }

        void awaitNext() {
            timer.start(start + Time.ofSeconds(((double) sent + phase) / rate) - outlet.now());
        }
    }
}
