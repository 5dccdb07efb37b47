package org.hoplab.traffic.randompairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
public final class RandomPairsPlugin implements TrafficPlugin {
    private static final Parameter<Integer> FLOWS =
            Parameter.of("flows", Type.COUNT.between(1, MAX_FLOWS), "Number of flows");
    private static final Parameter<List<Double>> CLASS_RATES = Parameter.of(
                    "class-rates",
                    Type.listOf(Type.NUMBER.positive()),
                    "For classes 1, 2 and so on, the multiple of the rate that a flow offers; each class is as likely")
            .orElse("[1]");

    @Override
    public String name() {
        return "random-pairs";
    }

    @Override
    public String summary() {
        return "Poisson flows whose ends and classes are drawn uniformly, anew for each seed";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FLOWS,
                FlowParameters.RATE,
                CLASS_RATES,
                FlowParameters.SIZE,
                FlowParameters.START,
                FlowParameters.STOP,
                FlowParameters.BANDWIDTH);
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
        if (topology.size() < 2) {
            throw settings.error("a flow needs two nodes, and the topology has one");
        }
        long start = settings.get(FlowParameters.START);
        long stop = FlowParameters.stop(settings);
        List<Arrivals> byClass = arrivals(settings);
        List<Flow> flows = new ArrayList<>();
        while (flows.size() < settings.get(FLOWS)) {
            int from = random.below(topology.size());
            int to = (from + 1 + random.below(topology.size() - 1)) % topology.size();
            int tier = random.below(byClass.size());
            flows.add(new Flow(
                    from,
                    to,
                    settings.get(FlowParameters.SIZE),
                    tier + 1,
                    start,
                    stop,
                    FlowParameters.bandwidth(settings),
                    byClass.get(tier)));
        }
        return flows;
    }

    private static List<Arrivals> arrivals(Settings settings) {
        double rate = FlowParameters.packetsPerSecond(settings);
        List<Double> multiples = settings.get(CLASS_RATES);
        if (multiples.isEmpty()) {
            throw settings.error(CLASS_RATES, "needs a number for class 1 at least");
        }
        if (rate * Collections.max(multiples) > FlowParameters.MAX_PACKETS_PER_SECOND) {
            throw settings.error(CLASS_RATES, "gives a rate above the limit of 10 million packets a second");
        }
        return multiples.stream()
                .map(multiple -> Arrivals.poisson(rate * multiple))
                .toList();
    }
}
