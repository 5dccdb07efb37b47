package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hoplab.engine.Result;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every routing promises, on the slotted model and on 802.11. */
public abstract class RoutingContract extends PluginContract {
    protected RoutingContract() {
        super(Kind.ROUTING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slotted", "dcf"})
    final void deliversALightLoadWhateverTheClocksSay(String mac) {
        assertDelivers(0.9, run("mac=" + mac, "clocks.max-offset=100s"));
    }

    @Test
    final void deliversOverLossyLinks() {
        assertDelivers(0.9, run("channel.p=0.8"));
    }

    @Test
    final void takesOverARunningNetworkWithoutLosingAPacket() {
        Result result = run(
                "routing=static",
                "warmup=0s",
                "traffic.0.rate=100pps",
                "events=[{at: 10s, swap: {routing: " + plugin() + "}}]");
        assertEquals(
                0,
                result.packets().droppedTotal(),
                () -> "packets must wait while routes are found: " + result.packets());
        assertDelivers(0.95, result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slotted", "dcf"})
    final void findsAnotherWayWhenRelaysFail(String mac) {
        assertDelivers(0.9, run("mac=" + mac, "duration=150s", "warmup=120s", "events=[{at: 20s, fail: [1, 4]}]"));
    }

    @Test
    final void reachesADestinationThatWasCutOffAtFirst() {
        assertDelivers(
                0.9,
                run("duration=150s", "warmup=120s", "events=[{at: 0s, fail: [5, 7]}, {at: 30s, recover: [5, 7]}]"));
    }
}
