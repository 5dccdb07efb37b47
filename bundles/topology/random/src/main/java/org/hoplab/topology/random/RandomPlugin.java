package org.hoplab.topology.random;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TopologyPlugin;
import org.osgi.service.component.annotations.Component;

@Component
public final class RandomPlugin implements TopologyPlugin {
    private static final Parameter<Integer> NODES =
            Parameter.of("nodes", Type.COUNT.between(1, Topology.MAX_NODES), "Number of nodes");
    private static final Parameter<Double> WIDTH =
            Parameter.of("width", Type.DISTANCE.positive(), "Extent of the area in x");
    private static final Parameter<Double> HEIGHT = Parameter.of(
                    "height", Type.DISTANCE.positive(), "Extent of the area in y")
            .orSameAs(WIDTH);

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String summary() {
        return "Nodes placed uniformly in a rectangle, anew for each seed";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NODES, WIDTH, HEIGHT);
    }

    @Override
    public Topology create(Settings settings, RandomStream random) {
        List<Position> positions = new ArrayList<>();
        while (positions.size() < settings.get(NODES)) {
            positions.add(
                    new Position(random.uniform() * settings.get(WIDTH), random.uniform() * settings.get(HEIGHT)));
        }
        return Topology.numbered(positions, List.of());
    }
}
