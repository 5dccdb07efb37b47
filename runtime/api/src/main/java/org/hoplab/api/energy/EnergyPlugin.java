package org.hoplab.api.energy;

import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A model of what a node consumes, and of its supply. */
@ConsumerType
public interface EnergyPlugin extends Plugin {
    /** Checks the settings, and returns what makes each node's model at the start of a run. */
    Function<Device, EnergyModel> configure(Settings settings);
}
