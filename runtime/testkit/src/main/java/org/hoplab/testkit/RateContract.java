package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every rate control promises, under the MAC {@code wifi}. */
public abstract class RateContract extends PluginContract {
    /** What 802.11a carries at 24 Mbit/s, which is less than half of its fastest rate. */
    private static final double MIDDLING_KBPS = 17_000;

    protected RateContract() {
        super(Kind.RATE);
    }

    @Override
    final List<String> choice() {
        return List.of("mac={type: wifi, rate: " + plugin() + "}");
    }

    @Test
    final void climbsToAFastRateOnAPerfectLink() {
        for (String aggregation : List.of("false", "true")) {
            double goodput = run(
                            "mac.aggregation=" + aggregation,
                            "duration=2.5s",
                            "warmup=2s",
                            "traffic={type: saturated, from: 0, to: 1, size: 1472B, backlog: 50}")
                    .goodputKbps()
                    .orElse(0);

            assertTrue(goodput > MIDDLING_KBPS, () -> "a perfect link carried only " + goodput + " kbit/s");
        }
    }

    @Test
    final void givesUpOnANeighbourThatHasFailed() {
        long dropped = run("warmup=0s", "duration=5s", "events=[{at: 1s, fail: 8}]")
                .packets()
                .dropped()
                .getOrDefault("retry-limit", 0L);

        assertTrue(dropped > 0, "no frame was given up, so routing never learns that a link broke");
    }
}
