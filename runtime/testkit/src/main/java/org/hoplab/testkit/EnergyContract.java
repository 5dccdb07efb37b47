package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hoplab.engine.EnergyResult;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every energy model promises. Its block may name nodes from 0 to 8. */
public abstract class EnergyContract extends PluginContract {
    private static final int LOOKS = 50;

    protected EnergyContract() {
        super(Kind.ENERGY);
    }

    @Override
    protected List<String> surroundings() {
        return List.of("mac=dcf", "duration=10s", "warmup=0s");
    }

    @Test
    final void consumptionOnlyGrowsAndLookingAtItChangesNothing() {
        Simulation watched = new Simulation(scenario(lab(), "events={at: 5s, fail: 4}"));
        double before = 0;
        for (int look = 1; look <= LOOKS; look++) {
            watched.advanceTo(watched.scenario().duration() * look / LOOKS);
            double joules = watched.result().energy().orElseThrow().total().joules();
            assertTrue(joules >= before, "the joules have fallen");
            before = joules;
        }

        assertEquals(run("events={at: 5s, fail: 4}").energy(), watched.result().energy());
    }

    @Test
    final void transmittingCostsEnergy() {
        EnergyResult energy = run().energy().orElseThrow();

        assertTrue(energy.nodes().get(0).transmit() > 0, "a source has transmitted for nothing");
    }
}
