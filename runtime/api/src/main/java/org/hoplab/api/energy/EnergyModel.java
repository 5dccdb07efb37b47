package org.hoplab.api.energy;

import org.hoplab.api.link.RadioState;
import org.osgi.annotation.versioning.ConsumerType;

/** One node's consumption. Its radio is idle at first. */
@ConsumerType
public interface EnergyModel {
    /** The radio goes into another state now. */
    void enter(RadioState state);

    /** All that the node has consumed up to now. It never falls, and asking for it must change nothing. */
    double joules();
}
