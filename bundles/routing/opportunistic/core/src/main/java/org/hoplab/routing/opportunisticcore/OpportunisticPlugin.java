package org.hoplab.routing.opportunisticcore;

import java.util.List;
import java.util.Set;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.RoutingPlugin;

/** A protocol that chooses its candidates by delivery probabilities, which the D-ORCD paper takes to be known. */
public interface OpportunisticPlugin extends RoutingPlugin {
    @Override
    default Set<Metric> needs() {
        return Set.of(Metric.DELIVERY);
    }

    @Override
    default List<String> defaultEstimators() {
        return List.of("oracle");
    }
}
