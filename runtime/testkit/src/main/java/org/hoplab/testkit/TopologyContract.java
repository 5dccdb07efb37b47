package org.hoplab.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.Kind;
import org.junit.jupiter.api.Test;

/** What every topology promises. One that has positions but no links needs a radio channel in its surroundings. */
public abstract class TopologyContract extends PluginContract {
    protected TopologyContract() {
        super(Kind.TOPOLOGY);
    }

    @Override
    protected List<String> surroundings() {
        return List.of("traffic=[]");
    }

    @Test
    final void isTheSameForTheSameSeedAndWellFormed() {
        Lab lab = lab();
        Topology topology = scenario(lab).topology();
        Topology again = scenario(lab).topology();
        assertEquals(
                List.of(topology.names(), topology.positions(), topology.links()),
                List.of(again.names(), again.positions(), again.links()));
        topology.positions()
                .forEach(position -> assertTrue(Double.isFinite(position.x() + position.y()), position::toString));
        Set<List<Integer>> pairs = new HashSet<>();
        for (Link link : topology.links()) {
            assertTrue(
                    Math.min(link.from(), link.to()) >= 0 && Math.max(link.from(), link.to()) < topology.size(),
                    link::toString);
            assertTrue(pairs.add(List.of(link.from(), link.to())), () -> link + " is there twice");
        }
    }
}
