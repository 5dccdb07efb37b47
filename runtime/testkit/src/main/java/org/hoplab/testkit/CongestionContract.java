package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hoplab.engine.Result;
import org.hoplab.engine.TransportResult;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every congestion control promises, tried with one transfer across the grid. */
public abstract class CongestionContract extends PluginContract {
    protected CongestionContract() {
        super(Kind.CONGESTION);
    }

    @Override
    final List<String> choice() {
        return List.of(
                "duration=10s",
                "warmup=5s",
                "traffic={type: tcp, from: 0, to: 8, size: 1000B, congestion: " + plugin() + "}");
    }

    @Test
    final void usesThePathWithoutFloodingIt() {
        Result result = run("traffic.initial-window=1", "mac.queue=50");

        // The path carries a packet in each millisecond, which is 8000 kbit/s.
        assertTrue(result.goodputKbps().orElseThrow() > 2000, "the window does not open");
        Result.Packets packets = result.packets();
        assertTrue(packets.droppedTotal() < packets.generated() / 10, () -> "it overflows the queue: " + packets);
    }

    @Test
    final void completesATransferThroughLossesAndTimeouts() {
        TransportResult figures = run("duration=600s", "traffic.bytes=500kB", "channel.p=0.9", "mac.retry-limit=2")
                .transport()
                .orElseThrow();

        assertEquals(1, figures.completed(), () -> "the transfer has not completed: " + figures);
    }
}
