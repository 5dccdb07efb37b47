package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.hoplab.api.link.Links;
import org.hoplab.scenario.Scenario;

/** Whether a network hangs together well enough to be worth a run. */
public final class Connectivity {
    /** Under fading nearly any two nodes have a link of some sort, so one that delivers less often does not count. */
    private static final double USABLE = 0.1;

    private Connectivity() {}

    /** Whether links that are usable both ways connect all nodes at the start. */
    public static boolean holdsIn(Scenario scenario) {
        Simulation simulation = new Simulation(scenario);
        BitSet reached = new BitSet();
        reached.set(0);
        Deque<Integer> frontier = new ArrayDeque<>(List.of(0));
        while (!frontier.isEmpty()) {
            int node = frontier.remove();
            Links links = simulation.links(node);
            for (int i = 0; i < links.size(); i++) {
                int other = links.neighbour(i);
                if (!reached.get(other)
                        && links.value(i) >= USABLE
                        && simulation.links(other).to(node) >= USABLE) {
                    reached.set(other);
                    frontier.add(other);
                }
            }
        }
        return reached.cardinality() == scenario.topology().size();
    }
}
