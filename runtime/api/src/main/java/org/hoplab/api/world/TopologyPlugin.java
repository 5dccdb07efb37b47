package org.hoplab.api.world;

import org.hoplab.api.Plugin;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Says which nodes there are, and where they stand or how they are linked. */
@ConsumerType
public interface TopologyPlugin extends Plugin {
    Topology create(Settings settings, RandomStream random);
}
