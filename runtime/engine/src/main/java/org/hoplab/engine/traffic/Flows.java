package org.hoplab.engine.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.RandomStream;
import org.hoplab.api.transport.Transport;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.metrics.Metrics;
import org.hoplab.engine.node.NetworkNode;
import org.hoplab.engine.node.Nodes;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketListener;
import org.hoplab.engine.time.Clock;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Setup;
import org.hoplab.scenario.Streams;
import org.jspecify.annotations.Nullable;

/** The flows of a run, as the rows of its result. A flow that is set anew keeps its row if its ends and class stay. */
public final class Flows implements PacketListener {
    private record Ends(int from, int to) {}

    private record Identity(Ends ends, int trafficClass) {
        static Identity of(Flow flow) {
            return new Identity(new Ends(flow.from(), flow.to()), flow.trafficClass());
        }
    }

    private final Clock clock;
    private final Ledger ledger;
    private final Metrics metrics;
    private final Nodes nodes;
    private final long seed;
    private final List<RunningFlow> rows = new ArrayList<>();
    private final Map<Ends, Integer> rowsByEnds = new HashMap<>();
    private List<Flow> specs = List.of();
    private IdentityHashMap<Setup.Traffic, List<RunningFlow>> running = new IdentityHashMap<>();

    public Flows(Clock clock, Ledger ledger, Metrics metrics, Nodes nodes, long seed) {
        this.clock = clock;
        this.ledger = ledger;
        this.metrics = metrics;
        this.nodes = nodes;
        this.seed = seed;
    }

    /** Stops the entries that are gone and starts those that are new. */
    public void install(List<Setup.Traffic> before, List<Setup.Traffic> after) {
        IdentityHashMap<Setup.Traffic, List<RunningFlow>> next = new IdentityHashMap<>();
        after.stream().filter(running::containsKey).forEach(entry -> next.put(entry, running.remove(entry)));
        Map<Identity, Deque<RunningFlow>> stopped = new HashMap<>();
        for (Setup.Traffic entry : before) {
            for (RunningFlow source : running.getOrDefault(entry, List.of())) {
                source.remove();
                stopped.computeIfAbsent(Identity.of(source.spec()), identity -> new ArrayDeque<>())
                        .add(source);
            }
        }
        for (Setup.Traffic entry : after) {
            next.computeIfAbsent(
                    entry,
                    fresh -> fresh.flows().stream()
                            .map(flow -> open(fresh.choice().id(), flow, stopped.get(Identity.of(flow))))
                            .toList());
        }
        running = next;
        specs = rows.stream().map(RunningFlow::spec).toList();
    }

    private RunningFlow open(String plugin, Flow flow, @Nullable Deque<RunningFlow> predecessors) {
        RunningFlow predecessor = predecessors == null ? null : predecessors.poll();
        RunningFlow.Row row = predecessor == null ? newRow(flow) : predecessor.row();
        NetworkNode from = nodes.get(flow.from());
        RunningFlow source = flow.source() instanceof Transport
                ? new TransportFlow(
                        clock,
                        plugin,
                        flow,
                        row,
                        from,
                        nodes.get(flow.to()),
                        metrics.transport().open(row.index()))
                : new FlowSource(clock, plugin, flow, row, from, ledger.nextId());
        if (predecessor == null) {
            rows.add(source);
        } else {
            rows.set(source.row().index(), source);
        }
        Setup.destinationsOf(flow).forEach(nodes.knowledge()::addDestination);
        return source;
    }

    /** Named by its ends rather than its index, a flow keeps its arrivals when others are added. */
    private RunningFlow.Row newRow(Flow flow) {
        int nth = rowsByEnds.merge(new Ends(flow.from(), flow.to()), 1, Integer::sum);
        RandomStream random = Streams.of(
                seed, Kind.TRAFFIC.key(), nodes.nameOf(flow.from()), nodes.nameOf(flow.to()), Integer.toString(nth));
        metrics.packets().addFlow(flow.trafficClass());
        return new RunningFlow.Row(rows.size(), random);
    }

    @Override
    public void leftSource(PacketCopy copy) {
        rows.get(copy.flow()).left(copy);
    }

    public List<Flow> specs() {
        return specs;
    }

    public FlowRequest requestOf(int flow) {
        return rows.get(flow).demand();
    }
}
