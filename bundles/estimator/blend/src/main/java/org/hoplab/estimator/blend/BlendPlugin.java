package org.hoplab.estimator.blend;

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
import org.hoplab.estimator.countingcore.CountingEstimator;
import org.hoplab.estimator.countingcore.Method;
import org.osgi.service.component.annotations.Component;

@Component
public final class BlendPlugin implements EstimatorPlugin {
    private static final Parameter<Double> WEIGHT = Parameter.of(
                    "weight", Type.PROBABILITY.positive(), "The part that comes from the probes")
            .orElse("0.5");

    @Override
    public String name() {
        return "blend";
    }

    @Override
    public String summary() {
        return "A weighted mean of the estimates from probes and from overheard data";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WEIGHT, Method.INTERVAL, Method.WINDOW, Method.SIZE);
    }

    @Override
    public Set<Metric> provides() {
        return Method.METRICS;
    }

    @Override
    public Function<Node, Estimator> configure(Settings settings) {
        Method method = new Method(
                settings.get(Method.INTERVAL),
                settings.get(Method.WINDOW),
                settings.get(Method.SIZE),
                settings.get(WEIGHT),
                Method.Overheard.DATA);
        return node -> new CountingEstimator(node, method);
    }
}
