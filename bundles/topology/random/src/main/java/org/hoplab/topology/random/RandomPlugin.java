package org.hoplab.topology.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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
    private static final Parameter<Boolean> CONNECTED = Parameter.of(
                    "connected", Type.FLAG, "Draw until the channel's links connect all nodes")
            .orElse("false");

    private static final int MOST_DRAWS = 1000;

    /** Large networks get fewer draws, so that a hopeless one is refused soon. */
    private static final int MOST_NODES_DRAWN = 3 * Topology.MAX_NODES;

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
        return List.of(NODES, WIDTH, HEIGHT, CONNECTED);
    }

    @Override
    public Topology create(Settings settings, RandomStream random, Predicate<Topology> isConnected) {
        int draws = Math.min(MOST_DRAWS, MOST_NODES_DRAWN / settings.get(NODES));
        for (int draw = 0; draw < draws; draw++) {
            Topology drawn = create(settings, random);
            if (!settings.get(CONNECTED) || isConnected.test(drawn)) {
                return drawn;
            }
        }
        throw settings.error(
                CONNECTED,
                "cannot be met: the channel connected none of " + draws
                        + " placements; use more nodes, a smaller area or a longer range");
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
