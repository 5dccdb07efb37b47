package org.hoplab.shell.command;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.hoplab.api.Time;
import org.hoplab.engine.Simulation;

/** Advances a simulation in steps, between which it can be interrupted and a terminal is shown how far it is. */
final class Progress {
    private static final long QUIET_AT_FIRST = TimeUnit.SECONDS.toNanos(1);
    private static final long STEP_WALL_TIME = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long REDRAW_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);
    private static final int MIN_STEPS = 1000;
    private static final int BAR_WIDTH = 30;
    private static final String CLEAR_LINE = "\r\033[K";

    private Progress() {}

    /** Returns whether it got there. */
    static boolean advance(Simulation simulation, long end, Workbench workbench) {
        long from = simulation.now();
        long began = System.nanoTime();
        long nextDrawing = began + QUIET_AT_FIRST;
        long longestStep = Math.max(Time.MILLISECOND, (end - from) / MIN_STEPS);
        long step = Time.MILLISECOND;
        boolean drawn = false;
        try {
            while (simulation.now() < end && !workbench.isInterrupted()) {
                long before = System.nanoTime();
                simulation.advanceTo(Math.min(end, simulation.now() + step));
                long after = System.nanoTime();
                step = after - before < STEP_WALL_TIME
                        ? Math.min(2 * step, longestStep)
                        : Math.max(step / 2, Time.MICROSECOND);
                if (workbench.showsProgress() && after - nextDrawing >= 0) {
                    draw((double) (simulation.now() - from) / (double) (end - from), simulation.now(), after - began);
                    nextDrawing = after + REDRAW_INTERVAL;
                    drawn = true;
                }
            }
        } finally {
            if (drawn) {
                System.err.print(CLEAR_LINE);
                System.err.flush();
            }
        }
        return simulation.now() == end;
    }

    private static void draw(double done, long now, long spent) {
        int filled = (int) (done * BAR_WIDTH);
        System.err.printf(
                Locale.ROOT,
                "%s[%s%s] %3.0f%%  at %.1fs, about %.0fs to go",
                CLEAR_LINE,
                "#".repeat(filled),
                ".".repeat(BAR_WIDTH - filled),
                100 * done,
                Time.toSeconds(now),
                Time.toSeconds(spent) * (1 - done) / done);
        System.err.flush();
    }
}
