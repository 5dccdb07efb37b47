package org.hoplab.rate.minstrel;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.rate.RateControl;
import org.hoplab.api.rate.RateControlPlugin;
import org.hoplab.api.rate.RateLink;
import org.osgi.service.component.annotations.Component;

@Component
public final class MinstrelPlugin implements RateControlPlugin {
    private static final Parameter<Long> INTERVAL = Parameter.of(
                    "interval", Type.TIME.positive(), "How often the rates are ranked anew")
            .orElse("100ms");
    private static final Parameter<Double> MEMORY = Parameter.of(
                    "memory", Type.PROBABILITY, "The weight that a rate's earlier success keeps at each ranking")
            .orElse("0.75");
    private static final Parameter<Double> SAMPLING = Parameter.of(
                    "sampling", Type.PROBABILITY.positive(), "The share of frames that try another rate")
            .orElse("0.1");

    @Override
    public String name() {
        return "minstrel";
    }

    @Override
    public String summary() {
        return "Minstrel, as in Linux: ranks the rates by measured throughput, and keeps trying the others";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INTERVAL, MEMORY, SAMPLING);
    }

    @Override
    public Function<RateLink, RateControl> configure(Settings settings) {
        long interval = settings.get(INTERVAL);
        double memory = settings.get(MEMORY);
        double sampling = settings.get(SAMPLING);
        return link -> new Minstrel(link, interval, memory, sampling);
    }
}
