package org.hoplab.api.rate;

import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to choose bit rates. A scenario names it as {@code mac.rate}. */
@ConsumerType
public interface RateControlPlugin extends Plugin {
    /** Checks the settings, and returns what makes the control of one link, when a node first sends over it. */
    Function<RateLink, RateControl> configure(Settings settings);
}
