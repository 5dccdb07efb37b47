package org.hoplab.topology.line;

import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TopologyPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class LinePlugin implements TopologyPlugin {
    private static final Parameter<Integer> NODES =
            Parameter.of("nodes", Type.COUNT.between(1, Topology.MAX_NODES), "Number of nodes");
    private static final Parameter<Double> SPACING = Parameter.of(
                    "spacing", Type.DISTANCE.positive(), "Distance from one to the next")
            .orElse("200m");

    @Override
    public String name() {
        return "line";
    }

    @Override
    public String summary() {
        return "Nodes in a line, each linked to the next";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NODES, SPACING);
    }

    @Override
    public Topology create(Settings settings, RandomStream random) {
        int nodes = settings.get(NODES);
        double spacing = settings.get(SPACING);
        return Topology.numbered(
                IntStream.range(0, nodes)
                        .mapToObj(node -> new Position(node * spacing, 0))
                        .toList(),
                IntStream.range(1, nodes)
                        .boxed()
                        .flatMap(node -> Link.between(node - 1, node).stream())
                        .toList());
    }
}
