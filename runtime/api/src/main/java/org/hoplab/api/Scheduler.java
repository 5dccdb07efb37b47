package org.hoplab.api;

import org.osgi.annotation.versioning.ProviderType;

/** A plugin's clock and timers. Timers end with the plugin when it is swapped out. */
@ProviderType
public interface Scheduler {
    /** The time in nanoseconds. At a node it is that node's own clock, which other nodes' need not agree with. */
    long now();

    /** Makes a timer that is not yet running. Timers due at the same time fire in the order they were started. */
    Timer timer(Runnable action);

    /** Runs an action once. */
    default void after(long delay, Runnable action) {
        timer(action).start(delay);
    }
}
