package org.hoplab.shell.command;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.hoplab.api.InputException;
import org.hoplab.api.Time;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.PluginFault;
import org.hoplab.scenario.text.Quantities;
import org.jspecify.annotations.Nullable;

record AdvanceCommand() implements Command {
    private static final long LOOK_FOR_CODE_EVERY = TimeUnit.MILLISECONDS.toNanos(100);

    @Override
    public Usage usage() {
        return new Usage(
                "advance",
                List.of("[TIME]"),
                List.of(),
                "Let this much time pass, or all up to the scenario's end",
                "advance 10s");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        Simulation simulation = workbench.simulation();
        long end = arguments.operands().isEmpty()
                ? Math.max(simulation.now(), simulation.scenario().duration())
                : simulation.now() + arguments.time("advance", 0);
        if (end >= Time.NEVER) {
            throw new InputException("advance: that is beyond the limit of 73 years");
        }
        Gauge gauge = new Gauge(simulation);
        boolean arrived = live(workbench, steps -> Progress.advance(simulation, end, workbench, steps));
        workbench.confirm((arrived ? "At " : "Interrupted at ") + Quantities.formatTime(simulation.now()) + ": "
                + gauge.read() + ".");
        return null;
    }

    /** Lets {@code driver} advance the loaded simulation in steps, between which new code takes over. */
    static boolean live(Workbench workbench, Predicate<LongConsumer> driver) {
        Session session = workbench.session();
        workbench.refreshCode();
        session.requirePlugins();
        long[] nextLook = {System.nanoTime() + LOOK_FOR_CODE_EVERY};
        return driver.test(time -> {
            try {
                session.simulation().advanceTo(time);
            } catch (PluginFault fault) {
                throw fault.withAdvice("the run is paused until that plugin is swapped or its code is updated");
            }
            if (System.nanoTime() - nextLook[0] >= 0) {
                workbench.pollCode();
                session.requirePlugins();
                nextLook[0] = System.nanoTime() + LOOK_FOR_CODE_EVERY;
            }
        });
    }
}
