package org.hoplab.api.world;

import java.util.List;
import org.hoplab.api.Plugin;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns one entry of a scenario's {@code traffic} list into flows. */
@ConsumerType
public interface TrafficPlugin extends Plugin {
    /** The most flows that a scenario may have in all. */
    int MAX_FLOWS = 250_000;

    /** The random stream is this entry's own, for a plugin that draws its flows. */
    List<Flow> create(Settings settings, Topology topology, RandomStream random);
}
