package org.hoplab.api.routing;

import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A way for a node to learn about its links. */
@ConsumerType
public interface EstimatorPlugin extends Plugin {
    /** Checks the settings, and returns what makes each node's estimator. */
    Function<Node, Estimator> configure(Settings settings);

    Set<Metric> provides();
}
