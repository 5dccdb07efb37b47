package org.hoplab.experiment.sweep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.hoplab.api.InputException;
import org.hoplab.engine.Result;
import org.hoplab.engine.ResultDocument;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.scenario.PluginFault;
import org.jspecify.annotations.Nullable;

/** Threads that each take the next run, until none is left. */
final class Workers {
    /** A run is advanced in so many steps, between which it can be stopped and tells how far it is. */
    private static final int STEPS = 200;

    private static final long WATCH_MILLISECONDS = 100;

    private final Plan plan;
    private final PrimitiveIterator.OfInt runs;
    private final Consumer<RunRecord> sink;
    private final AtomicInteger stepsUnderWay = new AtomicInteger();
    private final AtomicReference<@Nullable RuntimeException> trouble = new AtomicReference<>();
    private volatile boolean stopped;

    Workers(Plan plan, PrimitiveIterator.OfInt runs, Consumer<RunRecord> sink) {
        this.plan = plan;
        this.runs = runs;
        this.sink = sink;
    }

    /** Waits for the threads, and meanwhile reports the runs' worth of work under way. If the sink throws, all stop. */
    void run(int threads, DoubleConsumer underWay, BooleanSupplier cancelled) {
        CountDownLatch working = new CountDownLatch(threads);
        for (int i = 0; i < threads; i++) {
            Thread thread = new Thread(() -> work(working), "hoplab-run-" + i);
            thread.setDaemon(true);
            thread.start();
        }
        while (working.getCount() > 0) {
            underWay.accept((double) stepsUnderWay.get() / STEPS);
            if (!await(working) || cancelled.getAsBoolean()) {
                stopped = true;
            }
        }
        RuntimeException thrown = trouble.get();
        if (thrown != null) {
            throw thrown;
        }
    }

    /** Returns false if this thread was interrupted. */
    private static boolean await(CountDownLatch working) {
        try {
            boolean unused = working.await(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private void work(CountDownLatch working) {
        try {
            for (int run = next(); run >= 0; run = next()) {
                attempt(run).ifPresent(sink);
            }
        } catch (RuntimeException | Error e) {
            trouble.compareAndSet(null, e instanceof RuntimeException known ? known : new IllegalStateException(e));
            stopped = true;
        } finally {
            working.countDown();
        }
    }

    private synchronized int next() {
        return !stopped && runs.hasNext() ? runs.nextInt() : -1;
    }

    /** Whatever goes wrong in a run is that run's failure alone. Empty if it was stopped. */
    private Optional<RunRecord> attempt(int run) {
        try {
            return simulate(run);
        } catch (InputException | PluginFault e) {
            return Optional.of(RunRecord.failure(run, String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError e) {
            return Optional.of(RunRecord.failure(run, "out of memory; use fewer --jobs, or HOPLAB_OPTS=-Xmx8g"));
        } catch (RuntimeException | Error e) {
            return Optional.of(RunRecord.failure(run, e.toString()));
        }
    }

    private Optional<RunRecord> simulate(int run) {
        Set<String> warnings = new LinkedHashSet<>();
        Simulation simulation = new Simulation(plan.scenario(run, warnings::add));
        warnings.addAll(simulation.warnings());
        long duration = simulation.scenario().duration();
        int step = 0;
        try {
            for (; step < STEPS && !stopped; step++) {
                simulation.advanceTo(step + 1 == STEPS ? duration : duration / STEPS * (step + 1));
                stepsUnderWay.incrementAndGet();
            }
        } finally {
            stepsUnderWay.addAndGet(-step);
        }
        if (step < STEPS) {
            return Optional.empty();
        }
        Result result = simulation.result();
        Tree document = new Tree(
                ResultDocument.of(result, Optional.empty(), plan.request().perNode()));
        return Optional.of(RunRecord.of(
                run, document, result.stability(), simulation.delayPercentilesMs(), List.copyOf(warnings)));
    }
}
