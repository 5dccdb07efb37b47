package org.hoplab.estimator.oracle;

import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Estimator;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.osgi.service.component.annotations.Component;

@Component
public final class OraclePlugin implements EstimatorPlugin {
    @Override
    public String name() {
        return "oracle";
    }

    @Override
    public String summary() {
        return "The true quality of a node's own links, at no cost";
    }

    @Override
    public Set<Metric> provides() {
        return Set.of(Metric.DELIVERY, Metric.REVERSE_DELIVERY, Metric.BANDWIDTH);
    }

    @Override
    public Function<Node, Estimator> configure(Settings settings) {
        return Oracle::new;
    }
}
