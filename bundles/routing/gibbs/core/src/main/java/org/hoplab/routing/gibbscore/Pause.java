package org.hoplab.routing.gibbscore;

import org.hoplab.api.Timer;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;

/** The pauses of one flow, and the backlog that each leaves at the source. */
final class Pause {
    /** A source that is overloaded never clears its backlog, and must measure all the same. */
    private static final int MOST_DELAYS = 8;

    private final Node node;
    private final long length;
    private final Runnable onResume;
    private final Timer start;
    private final Timer limit;
    private boolean paused;
    private long pausedAt;
    private long resumedAt;
    private long calmFrom;
    private long total;
    private int delays;

    Pause(Node node, long length, Runnable onResume) {
        this.node = node;
        this.length = length;
        this.onResume = onResume;
        start = node.timer(this::begin);
        limit = node.timer(this::end);
        resumedAt = Long.MIN_VALUE;
        calmFrom = node.now();
    }

    /** The flow runs for one length and pauses for another, and then for at most {@code patience} until the report. */
    void schedule(long patience) {
        start.start(length);
        limit.start(2 * length + patience);
    }

    private void begin() {
        paused = true;
        pausedAt = node.now();
    }

    void end() {
        start.cancel();
        limit.cancel();
        if (paused) {
            total = total();
            paused = false;
            noteWait();
            onResume.run();
        }
    }

    /** The packets that are here now have had to wait. */
    void noteWait() {
        resumedAt = node.now();
        calmFrom = node.now() + length;
    }

    boolean isOn() {
        return paused;
    }

    boolean hasHeld(Packet packet) {
        return paused || packet.arrivedAt() < resumedAt;
    }

    void departed(Packet packet) {
        if (hasHeld(packet)) {
            calmFrom = node.now() + length;
        }
    }

    /** Whether to put a measurement off because it would see the burst of the backlog. Each yes is counted. */
    boolean shouldSettle() {
        delays = node.now() < calmFrom && delays < MOST_DELAYS ? delays + 1 : 0;
        return delays > 0;
    }

    long total() {
        return total + (paused ? node.now() - pausedAt : 0);
    }
}
