package org.hoplab.experiment.trace;

import java.util.Set;
import org.hoplab.engine.PacketEvent;

/**
 * The packet events that a trace keeps.
 *
 * @param nodes where they happen; none for anywhere
 * @param flows none for all
 * @param until the first time that is left out
 */
public record TraceFilter(Set<Integer> nodes, Set<Integer> flows, long from, long until) {
    public TraceFilter {
        nodes = Set.copyOf(nodes);
        flows = Set.copyOf(flows);
    }

    boolean keeps(PacketEvent event) {
        return event.time() >= from
                && event.time() < until
                && (nodes.isEmpty() || nodes.contains(event.node()))
                && (flows.isEmpty() || flows.contains(event.flow()));
    }
}
