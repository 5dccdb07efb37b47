package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every observer promises: it has something to say, and neither its presence nor a look at it changes anything. */
public abstract class ObserverContract extends PluginContract {
    private static final String TURMOIL =
            "events=[{at: 42s, swap: {routing: exor, mac: dcf}}, {at: 44s, fail: 4}, {at: 46s, recover: 4}, {at: 48s, set: {traffic.2: {type: cbr, from: 1, to: 7, rate: 900pps, stop: 49s}}}]";

    protected ObserverContract() {
        super(Kind.OBSERVER);
    }

    @Test
    final void givesAFigureAndLeavesTheRunAsItWas() {
        Result result = run("channel.p=0.8", TURMOIL);

        Result.Observation found = result.observers().get(0);
        assertTrue(
                found.figures().values().stream().anyMatch(Double::isFinite)
                        || !found.series().isEmpty()
                        || result.perNode().stream()
                                .anyMatch(node -> !node.observed().isEmpty()),
                "it gives no figure");
        assertEquals(run("channel.p=0.8", TURMOIL, "observers=[]").fingerprint(), result.fingerprint());
    }

    @Test
    final void itsFiguresDoNotDependOnWhoHasLooked() {
        Lab lab = lab();
        Result whole = Lab.finish(scenario(lab)).result();
        Simulation watched = new Simulation(scenario(lab));
        for (int step = 0; step <= 7; step++) {
            watched.advanceTo(watched.scenario().duration() * step / 7);
            watched.result();
        }

        String hint = "is there state in the plugin or in statics, or does asking for figures change them?";
        assertEquals(whole.observers(), watched.result().observers(), hint);
        assertEquals(whole.perNode(), watched.result().perNode(), hint);
    }

    @Test
    final void joinsANetworkWithPacketsOnTheirWay() {
        Result result = run(
                "duration=2s",
                "warmup=0s",
                "observers=[]",
                "traffic.0.rate=2000pps",
                "events=[{at: 1s, set: {observers: " + plugin() + "}}]");

        assertEquals(1, result.observers().size());
    }
}
