package org.hoplab.observer.series;

import java.util.stream.IntStream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Frame;
import org.hoplab.api.observer.ObservedPacket;
import org.hoplab.api.observer.ObservedRun;
import org.hoplab.api.observer.Observer;

/** Counts what happens in each interval, and records it under the time at which the interval ends. */
final class Sampler implements Observer {
    private final ObservedRun run;
    private final long interval;
    private final Timer timer;
    private Counts counts;

    private static final class Counts {
        private final long since;
        private final long bytesBefore;
        private long generated;
        private long delivered;
        private double delaySeconds;
        private long controlFrames;
        private long controlBytes;

        Counts(long since, long bytesBefore) {
            this.bytesBefore = bytesBefore;
            this.since = since;
        }
    }

    Sampler(ObservedRun run, long interval) {
        this.run = run;
        this.interval = interval;
        counts = new Counts(run.now(), run.deliveredBytes());
        timer = run.timer(this::sample);
        // In an interval's last nanosecond, since a run stops just before its duration.
        timer.start(interval - run.now() % interval - 1);
    }

    @Override
    public void generated(ObservedPacket packet) {
        counts.generated++;
    }

    @Override
    public void delivered(ObservedPacket packet) {
        counts.delivered++;
        counts.delaySeconds += Time.toSeconds(run.now() - packet.createdAt());
    }

    @Override
    public void transmitted(Frame frame, long airtime) {
        if (frame.packet() == null) {
            counts.controlFrames++;
            counts.controlBytes += frame.bytes();
        }
    }

    private void sample() {
        long end = run.now() + 1;
        double seconds = Time.toSeconds(end - counts.since);
        run.record("deliveryRatio", end, (double) counts.delivered / (double) counts.generated);
        run.record("goodputKbps", end, kilobits(run.deliveredBytes() - counts.bytesBefore) / seconds);
        run.record("delayMs", end, 1000 * counts.delaySeconds / (double) counts.delivered);
        run.record(
                "backlogPackets",
                end,
                IntStream.range(0, run.topology().size()).map(run::backlog).sum());
        run.record("controlTrafficPps", end, (double) counts.controlFrames / seconds);
        run.record("controlTrafficKbps", end, kilobits(counts.controlBytes) / seconds);
        counts = new Counts(end, run.deliveredBytes());
        timer.start(interval);
    }

    private static double kilobits(long bytes) {
        return 8.0 * (double) bytes / 1000;
    }
}
