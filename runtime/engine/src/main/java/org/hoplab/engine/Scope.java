package org.hoplab.engine;

import org.hoplab.api.Scheduler;
import org.hoplab.api.Timer;
import org.jspecify.annotations.Nullable;

/** The lifetime of one plugin object in a run. Closing it ends its timers and voids its messages. */
class Scope implements Scheduler {
    private final Clock clock;
    private final String name;
    private boolean open = true;

    /** Makes a scope; {@code name} says in a fault whose code it runs. */
    Scope(Clock clock, String name) {
        this.clock = clock;
        this.name = name;
    }

    @Override
    public long now() {
        return clock.now();
    }

    @Override
    public final Timer timer(Runnable action) {
        return clock.new Alarm(this, action);
    }

    /** Called after each of its timers. */
    void afterTimer() {}

    /** Notes that this scope's code runs, and returns what to pass to {@link #leave} afterwards. */
    final @Nullable Scope enter() {
        Scope outer = clock.running;
        clock.running = this;
        return outer;
    }

    final void leave(@Nullable Scope outer) {
        clock.running = outer;
    }

    final boolean isOpen() {
        return open;
    }

    final void close() {
        open = false;
    }

    final String name() {
        return name;
    }
}
