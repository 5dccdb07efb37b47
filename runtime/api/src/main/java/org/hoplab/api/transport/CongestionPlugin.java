package org.hoplab.api.transport;

import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A congestion control algorithm for TCP. */
@ConsumerType
public interface CongestionPlugin extends Plugin {
    /** Checks the settings, and returns what makes the control of one connection's window. */
    Function<Window, CongestionControl> configure(Settings settings);
}
