package org.hoplab.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.hoplab.shell.command.Workbench;
import org.jline.reader.LineReader;

/** Takes up changed plugins while the prompt waits. A statement holds the watch off, so code changes only between them. */
final class CodeWatch implements AutoCloseable {
    private final Workbench workbench;
    private final LineReader reader;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final ScheduledFuture<?> polling;
    private String lastProblem = "";

    CodeWatch(Workbench workbench, LineReader reader) {
        this.workbench = workbench;
        this.reader = reader;
        polling = thread.scheduleWithFixedDelay(
                this::poll, Workbench.POLL_INTERVAL, Workbench.POLL_INTERVAL, TimeUnit.NANOSECONDS);
    }

    synchronized void exclusively(Runnable statement) {
        statement.run();
    }

    private void poll() {
        List<String> messages = new ArrayList<>();
        try {
            exclusively(() -> workbench.withMessagesTo(messages::add, workbench::pollCode));
            lastProblem = "";
        } catch (RuntimeException | LinkageError e) {
            String problem = "warning: " + Failure.of(e).getMessage();
            if (!problem.equals(lastProblem)) {
                messages.add(problem);
            }
            lastProblem = problem;
        }
        messages.forEach(reader::printAbove);
    }

    @Override
    public synchronized void close() {
        polling.cancel(false);
        thread.shutdown();
    }
}
