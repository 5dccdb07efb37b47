package org.hoplab.api.energy;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Scheduler;
import org.osgi.annotation.versioning.ProviderType;

/** An energy model's handle on its node. Its clock is the true one. */
@ProviderType
public interface Device extends Scheduler {
    int id();

    /** This plugin's own stream at this node. */
    RandomStream random();

    /** The node dies: it fails at this instant, once the present call has returned, and cannot recover. */
    void runOut();
}
