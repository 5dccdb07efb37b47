package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.Time;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every MAC promises, so that any routing runs on it. */
public abstract class MacContract extends PluginContract {
    private static final String FROM_THE_CENTRE = "traffic={type: cbr, from: 4, to: 1, rate: 5pps, stop: 50s}";

    protected MacContract() {
        super(Kind.MAC);
    }

    private Simulation simulate(Witness witness, String... changes) {
        return Lab.finish(scenario(
                lab().and(witness),
                Stream.concat(Stream.of("routing=witness", FROM_THE_CENTRE), Stream.of(changes))
                        .toArray(String[]::new)));
    }

    @Test
    final void deliversOverLossyLinksByRetrying() {
        Result result = run("channel.p=0.9");
        assertDelivers(0.95, result);
        assertTrue(result.airtime().dataSeconds() > 0, "frames are reported with their airtime");
    }

    @Test
    final void everyNeighbourOverhearsAndGetsBroadcasts() {
        Witness witness = new Witness((node, packet) -> Forwarding.to(packet, 1));
        Simulation simulation = simulate(witness);
        witness.broadcastFrom(4);
        simulation.advanceTo(simulation.now() + 5 * Time.SECOND);
        assertEquals(Set.of(3, 5, 7), witness.overheard);
        assertEquals(Set.of(1, 3, 5, 7), witness.reachedByBroadcast);
        assertEquals(0, simulation.result().packets().duplicates());
        assertDelivers(1, simulation.result());
    }

    @Test
    final void theFirstCandidateThatHearsTakesThePacket() {
        // Node 0 is out of the centre's reach.
        Witness witness = new Witness((node, packet) -> Forwarding.toAny(packet, 0, 1, 3));
        assertDelivers(1, simulate(witness).result());
        assertEquals(Set.of(1), Set.copyOf(witness.takers));
    }

    @Test
    final void givesUpOnANeighbourThatNeverAnswers() {
        Witness witness = new Witness((node, packet) -> Forwarding.to(packet, 0));
        Result result = simulate(witness, "warmup=0s", "traffic.0.stop=1s").result();
        assertEquals(result.packets().generated(), result.packets().dropped().get("retry-limit"));
    }

    @Test
    final void aNodeThatFailedUnderLoadSendsAgainOnceItRecovers() {
        assertDelivers(
                0.95,
                run(
                        "events=[{at: 1s, set: {traffic.0.rate: 2000pps}}, {at: 2s, fail: all}, {at: 2s, set: {traffic.0.rate: 10pps}}, {at: 3s, recover: all}]"));
    }

    @Test
    final void isSwappedInAndOutWithFramesInTheAir() {
        String swaps = IntStream.range(1, 200)
                .mapToObj(step ->
                        "{at: " + 10_137 * step + "us, swap: {mac: " + (step % 2 == 0 ? "slotted" : plugin()) + "}}")
                .collect(Collectors.joining(", ", "events=[", "]"));
        Result result = run("warmup=0s", "traffic={type: cbr, from: 3, to: 5, rate: 20pps, stop: 2s}", swaps);
        assertDelivers(1, result);
        assertEquals(0, result.packets().duplicates());
    }
}
