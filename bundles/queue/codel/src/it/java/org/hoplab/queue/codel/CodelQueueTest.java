package org.hoplab.queue.codel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

/** On a link that carries 1,000 packets a second. */
class CodelQueueTest {
    private static final String LINK = """
        duration: 30s
        warmup: 15s
        topology: {type: line, nodes: 2}
        channel: links
        mac: {type: slotted, queue: 1000}
        routing: static
        queue: codel
        traffic: {type: cbr, from: 0, to: 1, rate: 1050pps}
        """;

    private final Lab lab = Lab.fromClassPath();

    @Test
    void itShedsTheExcessAndKeepsTheDelayFarBelowThatOfAFullQueue() {
        Result codel = lab.run(LINK);
        Result fifo = lab.run(LINK, "queue=fifo");

        assertThat(codel.goodputKbps()).isEqualTo(fifo.goodputKbps());
        assertThat(codel.packets().dropped().get("codel") / 15.0).isCloseTo(50, withinPercentage(10));
        assertThat(codel.packets().dropped().get("queue-full")).isZero();
        assertThat(fifo.delayMs().orElseThrow().mean()).isGreaterThan(700);
        assertThat(codel.delayMs().orElseThrow().mean()).isLessThan(50);
    }

    @Test
    void fifoIsWhatAScenarioWithoutADisciplineGets() {
        String[] changes = {"duration=3s", "warmup=0s", "routing=exor", "channel.p=0.6", "mac.queue=20"};

        assertThat(lab.run(LINK.replace("codel", "fifo"), changes).fingerprint())
                .isEqualTo(lab.run(LINK.replace("queue: codel", ""), changes).fingerprint());
    }

    @Test
    void itSparesThePacketsThatWaitForANewRouting() {
        Result result = lab.run(
                LINK,
                "warmup=0s",
                "topology.nodes=6",
                "traffic={type: cbr, from: 0, to: 5, rate: 100pps}",
                "events=[{at: 5s, swap: {routing: dsdv}}]");

        assertThat(result.delayMs().orElseThrow().p99()).isGreaterThan(200);
        assertThat(result.packets().droppedTotal()).isZero();
    }
}
