package org.hoplab.observer.loops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoplab.api.observer.ObservedPacket;
import org.hoplab.engine.PacketEvent;
import org.hoplab.engine.Simulation;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class LoopsTest {
    private static final String GRID = """
        duration: 6s
        topology: {type: grid, rows: 3, columns: 3, spacing: 100m}
        channel: links
        mac: slotted
        routing: divbar
        observers: loops
        traffic: {type: poisson, from: 0, to: 8, rate: 40pps}
        """;

    /** Backpressure walks at random under a light load. The slotted model makes no duplicates, so a trace shows each way. */
    @Test
    void itAgreesWithTheWaysInATrace() {
        Simulation simulation = new Simulation(Lab.fromClassPath().read(GRID));
        Map<Long, List<Integer>> ways = new HashMap<>();
        simulation.observe(event -> {
            if (event.step() == PacketEvent.Step.GENERATED || event.step() == PacketEvent.Step.RECEIVED) {
                ways.computeIfAbsent(event.packet(), id -> new ArrayList<>()).add(event.node());
            }
        });
        simulation.advanceTo(simulation.scenario().duration());

        List<Integer> returns = ways.values().stream()
                .map(way -> way.size() - Set.copyOf(way).size())
                .filter(count -> count > 0)
                .toList();
        assertThat(returns).isNotEmpty();
        assertThat(simulation.result().observers().get(0).figures())
                .isEqualTo(Map.of(
                        "packets",
                        (double) returns.size(),
                        "share",
                        (double) returns.size() / ways.size(),
                        "returns",
                        returns.stream().mapToDouble(count -> count).sum()));
    }

    @Test
    void twoCopiesThatMeetHaveMadeNoLoop() {
        LoopCounter counter = new LoopCounter(5);
        counter.generated(at(0, 0, 0));
        List.of(at(1, 0, 1), at(2, 0, 1), at(3, 1, 2), at(3, 2, 2), at(1, 2, 2)).forEach(counter::received);
        assertThat(counter.figures().get("packets")).isEqualTo(0L);

        counter.received(at(2, 1, 3));

        assertThat(counter.figures().get("packets")).isEqualTo(1L);
        assertThat(counter.figuresAt(2)).isEqualTo(Map.of("returns", 1L));
    }

    private static ObservedPacket at(int node, int previousHop, int hops) {
        record Seen(
                long id,
                int flow,
                int source,
                int destination,
                int bytes,
                int node,
                int previousHop,
                int hops,
                long createdAt,
                boolean isMeasured)
                implements ObservedPacket {}
        return new Seen(7, 0, 0, 4, 512, node, previousHop, hops, 0, true);
    }
}
