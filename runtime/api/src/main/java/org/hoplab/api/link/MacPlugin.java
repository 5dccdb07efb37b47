package org.hoplab.api.link;

import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A way to share the medium. */
@ConsumerType
public interface MacPlugin extends Plugin {
    /** Checks the settings, and returns what makes a run's MAC. */
    Function<LinkLayer, Mac> configure(Settings settings);

    /** Whether its MACs call {@link LinkLayer#radioState}. A scenario that measures energy is refused without that. */
    default boolean reportsRadioStates() {
        return false;
    }
}
