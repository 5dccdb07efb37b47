package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.hoplab.api.Scheduler;
import org.hoplab.api.Timer;
import org.hoplab.scenario.PluginFault;
import org.hoplab.scenario.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * The lifetime of one plugin object in a run. Closing it ends its timers and voids its messages. Every call into a
 * plugin catches what it throws and hands that to {@link #blame}, so a fault never leaves another plugin or the engine
 * halfway through an event.
 */
class Scope implements Scheduler {
    private final Clock clock;
    private final Supplier<String> name;
    private boolean open = true;
    private @Nullable PluginFault fault;

    /** Makes a scope; {@code name} says in a fault whose code it runs. */
    Scope(Clock clock, Supplier<String> name) {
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

    /** Runs a plugin's code, unless the plugin is gone or has failed. */
    final void guard(Runnable code) {
        try {
            if (open) {
                code.run();
            }
        } catch (RuntimeException | Error e) {
            blame(e);
        }
    }

    /** The plugin's answer, or {@code otherwise} if it is gone or has failed. */
    final <R> R ask(Supplier<R> question, R otherwise) {
        try {
            return open ? requireNonNull(question.get()) : otherwise;
        } catch (RuntimeException | Error e) {
            blame(e);
            return otherwise;
        }
    }

    /** Silences the plugin object, and pauses the run when all that is due at this time has happened. */
    final void blame(Throwable cause) {
        if (open) {
            fail(faultOf(cause));
        }
    }

    final void blame(String breach) {
        if (open) {
            fail(new PluginFault(culprit(), breach));
        }
    }

    final PluginFault faultOf(Throwable cause) {
        if (cause instanceof OutOfMemoryError nobodysFault) {
            throw nobodysFault;
        }
        return new PluginFault(culprit(), cause);
    }

    private String culprit() {
        return name.get() + " failed at " + Quantities.formatTime(clock.now());
    }

    private void fail(PluginFault reason) {
        open = false;
        fault = reason;
        clock.pauseFor(this);
    }

    /** Why it failed, until it is closed. */
    final Optional<PluginFault> fault() {
        return Optional.ofNullable(fault);
    }

    final boolean isOpen() {
        return open;
    }

    final void close() {
        open = false;
        fault = null;
    }
}
