package org.hoplab.observer.series;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.observer.ObservedRun;
import org.hoplab.api.observer.Observer;
import org.hoplab.api.observer.ObserverPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class SeriesPlugin implements ObserverPlugin {
    private static final Parameter<Long> INTERVAL = Parameter.of(
                    "interval", Type.TIME.positive(), "Time between two samples")
            .orElse("1s");

    @Override
    public String name() {
        return "series";
    }

    @Override
    public String summary() {
        return "Delivery, goodput, delay, backlog and control traffic over time";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INTERVAL);
    }

    @Override
    public Function<ObservedRun, Observer> configure(Settings settings) {
        return run -> new Sampler(run, settings.get(INTERVAL));
    }
}
