package org.hoplab.engine.time;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.BiFunction;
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
public class PluginGuard implements Scheduler {
    private final Clock clock;
    private final Supplier<String> name;
    private boolean open = true;
    private @Nullable PluginFault fault;

    /** Makes a guard; {@code name} says in a fault whose code it runs. */
    public PluginGuard(Clock clock, Supplier<String> name) {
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
    protected void afterTimer() {}

    /** Runs a plugin's code, unless the plugin is gone or has failed. */
    public final void guard(Runnable code) {
        try {
            if (open) {
                code.run();
            }
        } catch (RuntimeException | Error e) {
            blame(e);
        }
    }

    /** The plugin's answer, or {@code otherwise} if it is gone or has failed. */
    public final <R> R ask(Supplier<R> question, R otherwise) {
        return ask((asked, unused) -> asked.get(), question, this, otherwise);
    }

    /** The same for a question that captures nothing, and so is not allocated anew for each packet. */
    public final <P, A, R> R ask(BiFunction<P, A, R> question, P plugin, A argument, R otherwise) {
        try {
            return open ? requireNonNull(question.apply(plugin, argument)) : otherwise;
        } catch (RuntimeException | Error e) {
            blame(e);
            return otherwise;
        }
    }

    /** As {@link #ask}, for a user who looks: a fault is thrown, and the run is not affected. */
    public final <R> R peek(Supplier<R> question, R otherwise) {
        try {
            return open ? requireNonNull(question.get()) : otherwise;
        } catch (RuntimeException | Error e) {
            throw faultOf(e);
        }
    }

    /** Silences the plugin object, and pauses the run when all that is due at this time has happened. */
    public final void blame(Throwable cause) {
        if (open) {
            fail(faultOf(cause));
        }
    }

    public final void blame(String breach) {
        if (open) {
            fail(new PluginFault(culprit(), breach));
        }
    }

    public final PluginFault faultOf(Throwable cause) {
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

    public final boolean isOpen() {
        return open;
    }

    public final void close() {
        open = false;
        fault = null;
    }
}
