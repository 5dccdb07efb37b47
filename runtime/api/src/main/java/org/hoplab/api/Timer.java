package org.hoplab.api;

import org.osgi.annotation.versioning.ProviderType;

/** An action that can be scheduled, moved and cancelled any number of times, without allocation. */
@ProviderType
public interface Timer {
    /** Fires once after {@code delay} nanoseconds, in place of any earlier start. */
    void start(long delay);

    void cancel();

    boolean isRunning();
}
