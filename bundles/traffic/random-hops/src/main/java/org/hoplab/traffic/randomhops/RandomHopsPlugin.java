package org.hoplab.traffic.randomhops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoplab.api.Load;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.hoplab.traffic.arrivalscore.Arrivals;
import org.osgi.service.component.annotations.Component;

@Component
public final class RandomHopsPlugin implements TrafficPlugin {
    private static final Parameter<Integer> FLOWS = Parameter.of(
                    "flows", Type.COUNT.between(1, MAX_FLOWS), "Number of flows; no two join the same nodes")
            .orElse("1");
    private static final Parameter<Integer> HOPS = Parameter.of(
                    "hops", Type.COUNT.atLeast(1), "The fewest hops between a flow's ends")
            .orElse("1");
    private static final Parameter<Double> RANGE = Parameter.of(
                    "range",
                    Type.DISTANCE.positive(),
                    "Nodes that start this close are one hop apart, in place of the topology's own links")
            .optional();
    private static final Parameter<Load> MAX_RATE = Parameter.of(
                    "max-rate", Type.LOAD, "Each flow's rate is drawn uniformly from rate up to this")
            .orSameAs(FlowParameters.RATE);

    @Override
    public String name() {
        return "random-hops";
    }

    @Override
    public String summary() {
        return "Constant-rate flows between random nodes a given number of hops apart, anew for each seed";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FLOWS,
                HOPS,
                RANGE,
                FlowParameters.RATE,
                MAX_RATE,
                FlowParameters.SIZE,
                FlowParameters.START,
                FlowParameters.STOP,
                FlowParameters.CLASS,
                FlowParameters.BANDWIDTH);
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
        int bytes = settings.get(FlowParameters.SIZE);
        double least = FlowParameters.packetsPerSecond(settings);
        double most = settings.get(MAX_RATE).packetsPerSecond(bytes);
        if (most < least || most > FlowParameters.MAX_PACKETS_PER_SECOND) {
            throw settings.error(MAX_RATE, "must be at least rate, and at most 10 million packets a second");
        }
        long start = settings.get(FlowParameters.START);
        long stop = FlowParameters.stop(settings);
        List<Flow> flows = new ArrayList<>();
        for (HopGraph.Pair pair : pairs(settings, topology, random)) {
            Arrivals arrivals = Arrivals.constant(least + random.uniform() * (most - least), true);
            flows.add(new Flow(
                    pair.from(),
                    pair.to(),
                    bytes,
                    settings.get(FlowParameters.CLASS),
                    start,
                    stop,
                    FlowParameters.bandwidth(settings),
                    arrivals));
        }
        return flows;
    }

    private static List<HopGraph.Pair> pairs(Settings settings, Topology topology, RandomStream random) {
        Optional<Double> range = settings.find(RANGE);
        if (range.isPresent() && topology.positions().isEmpty()) {
            throw settings.error(RANGE, "needs positions, and " + topology.whyNoPositions());
        }
        if (range.isEmpty() && topology.links().isEmpty()) {
            throw settings.error(
                    "the topology has no links of its own, so range must say which nodes are one hop apart");
        }
        if (topology.size() > HopGraph.MAX_NODES) {
            throw settings.error("random-hops is limited to " + HopGraph.MAX_NODES + " nodes");
        }
        HopGraph graph = range.map(metres -> HopGraph.within(topology.positions(), metres))
                .orElseGet(() -> HopGraph.linked(topology));
        List<HopGraph.Pair> pairs = graph.draw(settings.get(FLOWS), settings.get(HOPS), random);
        if (pairs.size() < settings.get(FLOWS)) {
            throw settings.error(
                    pairs.isEmpty() ? HOPS : FLOWS,
                    "this network has " + pairs.size() + " pairs of nodes at a distance of " + settings.get(HOPS)
                            + " hops");
        }
        return pairs;
    }
}
