package org.hoplab.topology.star;

import java.util.ArrayList;
import java.util.List;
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
public final class StarPlugin implements TopologyPlugin {
    private static final Parameter<Integer> LEAVES =
            Parameter.of("leaves", Type.COUNT.between(1, Topology.MAX_NODES - 1), "Nodes around the centre");
    private static final Parameter<Double> RADIUS = Parameter.of(
                    "radius", Type.DISTANCE.positive(), "Their distance from it")
            .orElse("200m");

    @Override
    public String name() {
        return "star";
    }

    @Override
    public String summary() {
        return "Node 0 at the centre, linked to leaves evenly spaced on a circle";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEAVES, RADIUS);
    }

    @Override
    public Topology create(Settings settings, RandomStream random) {
        int leaves = settings.get(LEAVES);
        double radius = settings.get(RADIUS);
        List<Position> positions = new ArrayList<>(List.of(new Position(0, 0)));
        List<Link> links = new ArrayList<>();
        for (int leaf = 1; leaf <= leaves; leaf++) {
            double angle = 2 * Math.PI * (leaf - 1) / leaves;
            positions.add(new Position(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)));
            links.addAll(Link.between(0, leaf));
        }
        return Topology.numbered(positions, links);
    }
}
