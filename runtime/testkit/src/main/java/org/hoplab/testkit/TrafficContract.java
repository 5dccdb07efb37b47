package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every source of traffic promises. Its block must name nodes from 0 to 8. */
public abstract class TrafficContract extends PluginContract {
    protected TrafficContract() {
        super(Kind.TRAFFIC);
    }

    @Test
    final void generatesAtTheRateThatItDeclares() {
        Simulation simulation = Lab.finish(scenario(lab(), "warmup=0s", "duration=200s"));
        List<Result.FlowResult> results = simulation.result().flows();
        assertFalse(results.isEmpty(), "it makes no flow");
        for (int i = 0; i < results.size(); i++) {
            Flow flow = simulation.flows().get(i);
            long generated = results.get(i).generated();
            double seconds = Time.toSeconds(Math.min(flow.stop(), simulation.now()) - flow.start());
            assertNotEquals(flow.from(), flow.to());
            assertTrue(generated > 0, "flow " + i + " generates nothing");
            flow.source()
                    .packetsPerSecond()
                    .ifPresent(rate -> assertEquals(
                            rate * seconds, (double) generated, 0.2 * rate * seconds + 5 * Math.sqrt(rate * seconds)));
        }
    }
}
