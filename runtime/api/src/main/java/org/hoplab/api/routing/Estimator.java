package org.hoplab.api.routing;

import org.hoplab.api.link.Links;
import org.osgi.annotation.versioning.ConsumerType;

/** One node's knowledge of its links. */
@ConsumerType
public interface Estimator extends Agent {
    /** The present estimate of a metric that the plugin provides. Return the same object until it changes. */
    Links links(Metric metric);

    /** The same for packets of a given payload, where the estimate depends on that. */
    default Links links(Metric metric, int bytes) {
        return links(metric);
    }
}
