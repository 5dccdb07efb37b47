package org.hoplab.estimator.linkdelay;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.estimator.beaconcore.Cadence;
import org.osgi.service.component.annotations.Component;

@Component
public final class LinkDelayPlugin implements EstimatorPlugin {
    private static final Parameter<Long> INTERVAL = Parameter.of(
                    "interval", Cadence.INTERVAL, "Time between a node's beacons")
            .orElse("1s");
    private static final Parameter<Double> MIN_DELIVERY = Parameter.of(
                    "min-delivery",
                    Type.PROBABILITY,
                    "A new link counts once it delivers this share of beacons each way")
            .orElse("0");

    @Override
    public String name() {
        return "link-delay";
    }

    @Override
    public String summary() {
        return "The time from joining a node's queue to arriving at each neighbour, by the clocks of both";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(INTERVAL, MIN_DELIVERY);
    }

    @Override
    public Set<Metric> provides() {
        return Set.of(Metric.DELAY, Metric.ATTEMPTS);
    }

    @Override
    public Function<Node, Estimator> configure(Settings settings) {
        return node -> new LinkDelayEstimator(node, settings.get(INTERVAL), settings.get(MIN_DELIVERY));
    }
}
