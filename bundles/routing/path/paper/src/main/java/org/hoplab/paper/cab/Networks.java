package org.hoplab.paper.cab;

import java.util.List;
import org.hoplab.api.routing.Variant;

/** The paper's scenarios 1 to 5, and its experiment with shadowing. */
record Networks(
        MeshScenario first,
        MeshScenario faster,
        MeshScenario more,
        MeshScenario dense,
        MeshScenario large,
        MeshScenario shadowed) {

    /** Retries under shadowing take so much airtime that the usual background would fill some queues by itself. */
    private static final List<String> SHADOWING = List.of(
            "topology.width=145m",
            "channel={type: log-distance, exponent: 4, shadowing: 4dB, range: 36.5m, sense-range: 55m}",
            "traffic.0.range=25m",
            "traffic.1.range=25m",
            "traffic.1.max-rate=10kbps");

    static Networks of(Variant variant, boolean quick) {
        int seeds = quick ? 2 : 30;
        List<Integer> far = quick ? List.of(4) : List.of(2, 4, 6, 8);
        List<Integer> near = quick ? List.of(4) : List.of(2, 4, 6);
        return new Networks(
                new MeshScenario(
                        variant,
                        "scenario-1",
                        "Scenario 1, 100 nodes in 1,450 m",
                        List.of(),
                        quick ? List.of(2, 6) : far,
                        quick ? 2 : 20),
                new MeshScenario(
                        variant,
                        "scenario-2",
                        "Scenario 2, background of up to 30 kbit/s",
                        List.of("traffic.1.max-rate=30kbps"),
                        far,
                        seeds),
                new MeshScenario(
                        variant,
                        "scenario-3",
                        "Scenario 3, 150 background flows",
                        List.of("traffic.1.flows=150"),
                        far,
                        seeds),
                new MeshScenario(
                        variant,
                        "scenario-4",
                        "Scenario 4, 100 nodes in 1,000 m",
                        List.of("topology.width=1000m"),
                        near,
                        seeds),
                new MeshScenario(
                        variant,
                        "scenario-5",
                        "Scenario 5, 200 nodes in 2,000 m",
                        List.of("topology.nodes=200", "topology.width=2000m", "traffic.1.flows=230"),
                        quick ? near : List.of(4, 7, 10),
                        quick ? 2 : 12),
                new MeshScenario(
                        variant, "shadowing", "Shadowing, 100 nodes in 145 m", SHADOWING, near, quick ? 2 : 15));
    }
}
