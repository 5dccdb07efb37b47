package org.hoplab.shell.command;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.Time;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Digits;

/** A simulation's backlog, and its throughput since the last reading. */
final class Gauge {
    private static final String LEVELS = "▁▂▃▄▅▆▇█";
    private static final int READINGS_SHOWN = 10;

    private final Simulation simulation;
    private final Deque<Long> backlogs = new ArrayDeque<>();
    private long time;
    private long bytes;

    Gauge(Simulation simulation) {
        this.simulation = simulation;
        time = simulation.now();
        bytes = simulation.deliveredBytes();
    }

    static long backlog(Simulation simulation) {
        return IntStream.range(0, simulation.scenario().topology().size())
                .mapToLong(simulation::backlog)
                .sum();
    }

    String read() {
        double kbps = 8e-3 * (double) (simulation.deliveredBytes() - bytes) / Time.toSeconds(simulation.now() - time);
        time = simulation.now();
        bytes = simulation.deliveredBytes();
        backlogs.addLast(backlog(simulation));
        if (backlogs.size() > READINGS_SHOWN) {
            backlogs.removeFirst();
        }
        return "backlog " + Digits.count(backlogs.getLast()) + trend()
                + (Double.isFinite(kbps) ? ", " + Digits.figure(kbps) + " kbit/s" : "");
    }

    private String trend() {
        long most = Math.max(1, Collections.max(backlogs));
        return backlogs.size() < 2
                ? ""
                : backlogs.stream()
                        .map(backlog -> String.valueOf(LEVELS.charAt((int) (backlog * (LEVELS.length() - 1) / most))))
                        .collect(Collectors.joining("", " ", ""));
    }
}
