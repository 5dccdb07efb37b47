package org.hoplab.scenario;

import java.util.List;
import java.util.Map;
import org.hoplab.api.world.Topology;

/**
 * Nodes fail, or recover. A failed node's radio is off and it can hold no packet; its protocols keep their state.
 *
 * @param names the nodes as they were written
 * @param isTraced whether it comes from a movement trace, and so is not among the scenario's own events
 */
public record Outage(boolean fails, List<Integer> nodes, Object names, boolean isTraced) implements Action {
    static final String FAIL = "fail";
    static final String RECOVER = "recover";

    static Event traced(Topology.Switch order, Topology topology) {
        return new Event(
                order.time(),
                new Outage(!order.on(), List.of(order.node()), topology.names().get(order.node()), true));
    }

    @Override
    public Map<String, Object> description() {
        return Map.of(fails ? FAIL : RECOVER, names);
    }

    @Override
    public String summary() {
        return (nodes.size() == 1 ? "node " : "nodes ") + names + (fails ? " failed" : " recovered");
    }
}
