package org.hoplab.engine;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Scenario;

/**
 * The figures of a run. A figure that is undefined, such as the delay when nothing arrived, is empty.
 *
 * @param scenario as it was run: up to now, with the events that happened
 * @param globalKnowledge the plugins that asked for it
 */
public record Result(
        Scenario scenario,
        String fingerprint,
        Packets packets,
        OptionalDouble goodputKbps,
        Optional<Delay> delayMs,
        Stability stability,
        Optional<Hops> hops,
        Transmissions transmissions,
        List<FlowResult> flows,
        List<String> globalKnowledge,
        SortedMap<String, Catalog.Code> plugins) {

    public Result {
        plugins = Collections.unmodifiableSortedMap(new TreeMap<>(plugins));
    }

    /** What became of the packets generated after the warm-up; {@code dropped} is by reason. */
    public record Packets(
            long generated, long delivered, SortedMap<String, Long> dropped, long inFlight, long duplicates) {
        public Packets {
            dropped = Collections.unmodifiableSortedMap(new TreeMap<>(dropped));
        }

        public long droppedTotal() {
            return dropped.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    public record Delay(double mean, double p50, double p95, double p99) {}

    public record Hops(double mean, int max) {}

    public record Transmissions(long data, long control, long frames) {}

    public record FlowResult(
            String from,
            String to,
            long generated,
            long delivered,
            OptionalDouble goodputKbps,
            Optional<Delay> delayMs) {}

    public OptionalDouble deliveryRatio() {
        return packets.generated() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((double) packets.delivered() / (double) packets.generated());
    }
}
