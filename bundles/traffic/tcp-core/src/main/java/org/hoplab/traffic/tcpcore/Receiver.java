package org.hoplab.traffic.tcpcore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hoplab.api.Scheduler;
import org.hoplab.api.Timer;

/** The end that puts the data in order and acknowledges it. Its application reads at once. */
final class Receiver {
    private final long ackDelay;
    private final Consumer<Segment> out;
    private final Consumer<Segment.Data> application;
    private final Timer delayedAck;
    private final Map<Long, Segment.Data> early = new HashMap<>();
    private final Ranges earlyNumbers = new Ranges();

    /** The blocks to report, the most recently changed first. */
    private final List<Ranges.Range> blocks = new ArrayList<>();

    private long expected;
    private long lastAcknowledged;
    private long echo;

    Receiver(Scheduler clock, long ackDelay, Consumer<Segment> out, Consumer<Segment.Data> application) {
        this.ackDelay = ackDelay;
        this.out = out;
        this.application = application;
        delayedAck = clock.timer(this::acknowledge);
    }

    void receive(Segment segment) {
        if (segment instanceof Segment.Syn syn) {
            out.accept(new Segment.SynAck(syn.sentAt()));
        } else if (segment instanceof Segment.Data data) {
            take(data);
        }
    }

    private void take(Segment.Data data) {
        if (data.number() <= lastAcknowledged) { // RFC 7323, section 4.3
            echo = Math.max(echo, data.sentAt());
        }
        // RFC 5681, section 4.2: only the first of two segments in order waits, and not while there is a gap.
        boolean mayWait = data.number() == expected && early.isEmpty() && !data.isLast() && !delayedAck.isRunning();
        if (data.number() == expected) {
            passUp(data);
        } else if (data.number() > expected) {
            keep(data);
        }
        if (mayWait && ackDelay > 0) {
            delayedAck.start(ackDelay);
        } else {
            acknowledge();
        }
    }

    private void passUp(Segment.Data first) {
        for (Segment.Data data = first; data != null; data = early.remove(expected)) {
            expected++;
            application.accept(data);
        }
        earlyNumbers.removeBelow(expected);
        blocks.removeIf(block -> block.end() <= expected);
    }

    /** RFC 2018, section 4: the block of the latest segment is reported first. */
    private void keep(Segment.Data data) {
        early.putIfAbsent(data.number(), data);
        Ranges.Range grown = earlyNumbers.add(new Ranges.Range(data.number(), data.number() + 1));
        blocks.removeIf(block -> block.start() >= grown.start() && block.end() <= grown.end());
        blocks.add(0, grown);
    }

    private void acknowledge() {
        delayedAck.cancel();
        lastAcknowledged = expected;
        List<Ranges.Range> latest = blocks.subList(0, Math.min(blocks.size(), Segment.Ack.MAX_BLOCKS));
        out.accept(new Segment.Ack(expected, List.copyOf(latest), echo));
    }
}
