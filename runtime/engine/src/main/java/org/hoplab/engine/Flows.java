package org.hoplab.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Flow;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Setup;
import org.hoplab.scenario.Streams;
import org.jspecify.annotations.Nullable;

/** The flows of a run, as the rows of its result. A flow that is set anew keeps its row if its ends and class stay. */
final class Flows {
    private record Ends(int from, int to) {}

    private record Row(Ends ends, int trafficClass) {
        static Row of(Flow flow) {
            return new Row(new Ends(flow.from(), flow.to()), flow.trafficClass());
        }
    }

    private final World world;
    private final long seed;
    private final List<FlowSource> rows = new ArrayList<>();
    private final Map<Ends, Integer> rowsByEnds = new HashMap<>();
    private IdentityHashMap<Setup.Traffic, List<FlowSource>> running = new IdentityHashMap<>();

    Flows(World world, long seed) {
        this.world = world;
        this.seed = seed;
    }

    /** Stops the entries that are gone and starts those that are new. */
    void install(List<Setup.Traffic> before, List<Setup.Traffic> after) {
        IdentityHashMap<Setup.Traffic, List<FlowSource>> next = new IdentityHashMap<>();
        after.stream().filter(running::containsKey).forEach(entry -> next.put(entry, running.remove(entry)));
        Map<Row, Deque<FlowSource>> stopped = new HashMap<>();
        for (Setup.Traffic entry : before) {
            for (FlowSource source : running.getOrDefault(entry, List.of())) {
                source.close();
                stopped.computeIfAbsent(Row.of(source.spec()), row -> new ArrayDeque<>())
                        .add(source);
            }
        }
        for (Setup.Traffic entry : after) {
            next.computeIfAbsent(
                    entry,
                    fresh -> fresh.flows().stream()
                            .map(flow -> open(fresh.choice().id(), flow, stopped.get(Row.of(flow))))
                            .toList());
        }
        running = next;
    }

    private FlowSource open(String plugin, Flow flow, @Nullable Deque<FlowSource> predecessors) {
        FlowSource predecessor = predecessors == null ? null : predecessors.poll();
        FlowSource source =
                new FlowSource(world, plugin, flow, predecessor == null ? newAccount(flow) : predecessor.account());
        if (predecessor == null) {
            rows.add(source);
        } else {
            rows.set(source.index(), source);
        }
        world.addDestination(flow.to());
        return source;
    }

    /** Named by its ends rather than its index, a flow keeps its arrivals when others are added. */
    private FlowSource.Account newAccount(Flow flow) {
        int nth = rowsByEnds.merge(new Ends(flow.from(), flow.to()), 1, Integer::sum);
        RandomStream random = Streams.of(
                seed,
                Kind.TRAFFIC.key(),
                world.station(flow.from()).name(),
                world.station(flow.to()).name(),
                Integer.toString(nth));
        return new FlowSource.Account(
                rows.size(), random, new Tally(), world.ledger().tallyOfClass(flow.trafficClass()));
    }

    List<Flow> specs() {
        return rows.stream().map(FlowSource::spec).toList();
    }

    List<Result.FlowResult> results() {
        long time = world.ledger().measuredTime();
        return rows.stream()
                .map(flow -> new Result.FlowResult(
                        world.station(flow.spec().from()).name(),
                        world.station(flow.spec().to()).name(),
                        flow.spec().trafficClass(),
                        flow.tally().generatedCount(),
                        flow.tally().deliveredCount(),
                        flow.tally().goodputKbps(time),
                        flow.tally().delayMs(),
                        flow.admission().result()))
                .toList();
    }
}
