package org.hoplab.observer.wardrop;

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
public final class WardropPlugin implements ObserverPlugin {
    private static final Parameter<Double> LEAST_SHARE = Parameter.of(
                    "least-share",
                    Type.PROBABILITY,
                    "The share of a flow's packets from which a first hop counts as used")
            .orElse("0.05");

    @Override
    public String name() {
        return "wardrop";
    }

    @Override
    public String summary() {
        return "Compares the delays of a flow's packets by their first hop, which are equal at a Wardrop equilibrium";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEAST_SHARE);
    }

    @Override
    public Function<ObservedRun, Observer> configure(Settings settings) {
        return run -> new FirstHops(run, settings.get(LEAST_SHARE));
    }
}
