package org.hoplab.api.queue;

import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A queue discipline. The packets that it drops by choice appear in the result under its name. */
@ConsumerType
public interface QueuePlugin extends Plugin {
    /** Checks the settings, and returns what makes each node's discipline. */
    Function<NodeQueue, Discipline> configure(Settings settings);
}
