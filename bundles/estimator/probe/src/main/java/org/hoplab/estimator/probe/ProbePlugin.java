package org.hoplab.estimator.probe;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.estimator.countingcore.CountingEstimator;
import org.hoplab.estimator.countingcore.Method;
import org.osgi.service.component.annotations.Component;

@Component
public final class ProbePlugin implements EstimatorPlugin {

    @Override
    public String name() {
        return "probe";
    }

    @Override
    public String summary() {
        return "The share of a node's probes that each neighbour reports having heard";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Method.INTERVAL, Method.WINDOW, Method.SIZE);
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
                1,
                Method.Overheard.DATA);
        return node -> new CountingEstimator(node, method);
    }
}
