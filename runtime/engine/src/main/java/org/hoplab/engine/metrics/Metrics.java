package org.hoplab.engine.metrics;

import org.hoplab.engine.packet.FrameListeners;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketListener;
import org.hoplab.engine.time.Clock;

/** The listeners that every run has. It passes each packet on to them by name, which costs less than a list of them. */
public record Metrics(
        PacketCounts packets,
        TransportCounts transport,
        FrameCounts frames,
        BacklogTrend trend,
        Fingerprint fingerprint)
        implements PacketListener {
    public static Metrics listeningTo(Ledger ledger, FrameListeners air, Clock clock, long warmup, int nodes) {
        PacketCounts packets = new PacketCounts(clock, warmup, nodes);
        Metrics metrics = new Metrics(
                packets,
                new TransportCounts(clock, warmup, packets),
                new FrameCounts(clock, warmup, nodes),
                new BacklogTrend(clock, warmup),
                new Fingerprint(clock));
        ledger.add(metrics);
        air.add(metrics.frames);
        return metrics;
    }

    @Override
    public void generated(PacketCopy copy) {
        packets.generated(copy);
        trend.generated(copy);
        fingerprint.generated(copy);
    }

    @Override
    public void received(PacketCopy copy, boolean duplicate) {
        packets.received(copy, duplicate);
        fingerprint.received(copy, duplicate);
    }

    @Override
    public void delivered(PacketCopy copy) {
        packets.delivered(copy);
        trend.delivered(copy);
        fingerprint.delivered(copy);
    }

    @Override
    public void dropped(PacketCopy copy, String reason) {
        packets.dropped(copy, reason);
        trend.dropped(copy, reason);
        fingerprint.dropped(copy, reason);
    }

    @Override
    public void overflowed(PacketCopy copy, long busySince) {
        trend.overflowed(copy, busySince);
    }
}
