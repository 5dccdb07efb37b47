package org.hoplab.api.world;

import java.util.Optional;
import org.hoplab.api.Plugin;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Moves the nodes. Given no topology, it says itself which nodes there are. */
@ConsumerType
public interface MobilityPlugin extends Plugin {
    Movement create(Settings settings, Optional<Topology> topology, RandomStream random);
}
