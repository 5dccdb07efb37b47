package org.hoplab.shell.command;

import java.util.concurrent.TimeUnit;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.sweep.Monitor;

/** Shows how far a sweep is: as a bar on a terminal, and elsewhere as a line now and then. */
final class SweepProgress implements Monitor, AutoCloseable {
    private static final long QUIET_AT_FIRST = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long LINE_INTERVAL = TimeUnit.SECONDS.toNanos(5);

    private final Workbench workbench;
    private final ProgressBar bar = new ProgressBar();
    private double runsAtFirst = Double.NaN;
    private long began;
    private long nextShowing;

    SweepProgress(Workbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public synchronized void progress(double runs, int total) {
        long now = System.nanoTime();
        if (Double.isNaN(runsAtFirst)) {
            runsAtFirst = runs;
            began = now;
            nextShowing = now + (workbench.showsProgress() ? QUIET_AT_FIRST : LINE_INTERVAL);
        }
        if (now - nextShowing >= 0) {
            double done = Math.min(runs, total);
            String text = Digits.count((long) done) + " of " + Digits.count(total, "run")
                    + ProgressBar.timeLeft(now - began, done - runsAtFirst, total - done);
            if (workbench.showsProgress()) {
                bar.draw(done / total, text);
            } else {
                System.err.println(text);
                nextShowing = now + Math.max(LINE_INTERVAL, (now - began) / 10);
            }
        }
    }

    /** A note starts a new stage, whose pace is measured afresh. */
    @Override
    public synchronized void note(String message) {
        bar.clear();
        runsAtFirst = Double.NaN;
        workbench.note(message);
    }

    @Override
    public synchronized void warn(String message) {
        bar.clear();
        workbench.warn(message);
    }

    @Override
    public boolean isCancelled() {
        return workbench.isInterrupted();
    }

    @Override
    public synchronized void close() {
        bar.clear();
    }
}
