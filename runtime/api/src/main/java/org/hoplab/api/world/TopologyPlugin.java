package org.hoplab.api.world;

import java.util.function.Predicate;
import org.hoplab.api.Plugin;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Says which nodes there are, and where they stand or how they are linked. */
@ConsumerType
public interface TopologyPlugin extends Plugin {
    Topology create(Settings settings, RandomStream random);

    /**
     * The same, for a plugin that draws until its nodes are connected. This is the method that Hoplab calls.
     *
     * @param isConnected tells whether the scenario's channel connects some nodes; asking costs as much as starting a run
     */
    default Topology create(Settings settings, RandomStream random, Predicate<Topology> isConnected) {
        return create(settings, random);
    }
}
