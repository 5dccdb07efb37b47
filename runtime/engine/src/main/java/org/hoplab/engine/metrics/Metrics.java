package org.hoplab.engine.metrics;

import java.util.List;
import org.hoplab.engine.packet.FrameListeners;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.time.Clock;

/** The listeners that every run has. */
public record Metrics(
        PacketCounts packets,
        TransportCounts transport,
        FrameCounts frames,
        BacklogTrend trend,
        Fingerprint fingerprint) {
    public static Metrics listeningTo(Ledger ledger, FrameListeners air, Clock clock, long warmup, int nodes) {
        PacketCounts packets = new PacketCounts(clock, warmup, nodes);
        Metrics metrics = new Metrics(
                packets,
                new TransportCounts(clock, warmup, packets),
                new FrameCounts(clock, warmup, nodes),
                new BacklogTrend(clock, warmup),
                new Fingerprint(clock));
        List.of(metrics.packets, metrics.trend, metrics.fingerprint).forEach(ledger::add);
        air.add(metrics.frames);
        return metrics;
    }
}
