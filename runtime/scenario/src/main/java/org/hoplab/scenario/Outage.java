package org.hoplab.scenario;

import java.util.List;
import java.util.Map;

/**
 * Nodes fail, or recover. A failed node's radio is off and it can hold no packet; its protocols keep their state.
 *
 * @param names the nodes as they were written
 */
public record Outage(boolean fails, List<Integer> nodes, Object names) implements Action {
    static final String FAIL = "fail";
    static final String RECOVER = "recover";

    @Override
    public Map<String, Object> description() {
        return Map.of(fails ? FAIL : RECOVER, names);
    }

    @Override
    public String summary() {
        return (nodes.size() == 1 ? "node " : "nodes ") + names + (fails ? " failed" : " recovered");
    }
}
