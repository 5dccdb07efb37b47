package org.hoplab.api.link;

import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.hoplab.api.world.Topology;
import org.osgi.annotation.versioning.ConsumerType;

/** A model of the medium. */
@ConsumerType
public interface ChannelPlugin extends Plugin {
    /** Checks the settings, and returns what makes a run's channel. */
    Function<Space, Channel> configure(Settings settings, Topology topology);
}
