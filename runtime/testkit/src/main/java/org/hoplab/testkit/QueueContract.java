package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.hoplab.engine.Result;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every queue discipline promises, whatever the routing. */
public abstract class QueueContract extends PluginContract {
    /** Twice what node 0 can send in the slotted model, in two flows. */
    private static final String OVERLOAD =
            "traffic=[{type: poisson, from: 0, to: 8, rate: 1500pps}, {type: poisson, from: 0, to: 2, rate: 500pps, size: 100B}]";

    protected QueueContract() {
        super(Kind.QUEUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slotted", "dcf"})
    final void letsALightLoadThrough(String mac) {
        assertDelivers(0.95, run("mac=" + mac, "channel.p=0.9"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"static", "aodv", "exor", "divbar"})
    final void keepsAnOverloadedLinkBusy(String routing) {
        String[] changes = {"duration=4s", "warmup=2s", "channel.p=0.9", "routing=" + routing, OVERLOAD};
        long plain = Lab.finish(scenario(
                        lab(),
                        Stream.concat(Stream.of(changes), Stream.of("queue=fifo"))
                                .toArray(String[]::new)))
                .result()
                .transmissions()
                .frames();

        Result result = run(changes);

        assertTrue(
                result.transmissions().frames() > plain / 2,
                () -> "first in, first out sends " + plain + " frames, and this "
                        + result.transmissions().frames());
    }

    @Test
    final void takesOverFullQueuesAndOutlastsSwapsAndFailures() {
        String events = """
        events=[{at: 1s, swap: {queue: %1$s}}, {at: 1.2s, swap: {routing: aodv}}, {at: 1.4s, swap: {mac: dcf}},
        {at: 1.6s, fail: 0}, {at: 1.7s, recover: 0}, {at: 1.8s, swap: {queue: %1$s}},
        {at: 2s, set: {traffic.0.rate: 5pps, traffic.1.rate: 5pps}}]""".formatted(plugin());

        assertDelivers(0.9, run("duration=40s", "warmup=20s", "queue=fifo", OVERLOAD, events));
    }
}
