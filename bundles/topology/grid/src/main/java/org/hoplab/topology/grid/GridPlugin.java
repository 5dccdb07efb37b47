package org.hoplab.topology.grid;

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
public final class GridPlugin implements TopologyPlugin {
    private static final Parameter<Integer> ROWS = Parameter.of("rows", Type.COUNT.atLeast(1), "Number of rows");
    private static final Parameter<Integer> COLUMNS = Parameter.of("columns", Type.COUNT.atLeast(1), "Nodes in a row");
    private static final Parameter<Double> SPACING = Parameter.of(
                    "spacing", Type.DISTANCE.positive(), "Distance between rows, and between columns")
            .orElse("200m");

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String summary() {
        return "Nodes numbered row by row, each linked to the four beside it";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ROWS, COLUMNS, SPACING);
    }

    @Override
    public Topology create(Settings settings, RandomStream random) {
        int rows = settings.get(ROWS);
        int columns = settings.get(COLUMNS);
        if ((long) rows * columns > Topology.MAX_NODES) {
            throw settings.error(
                    ROWS, rows + " by " + columns + " is more than the limit of " + Topology.MAX_NODES + " nodes");
        }
        double spacing = settings.get(SPACING);
        List<Position> positions = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int node = positions.size();
                positions.add(new Position(column * spacing, row * spacing));
                if (column > 0) {
                    links.addAll(Link.between(node - 1, node));
                }
                if (row > 0) {
                    links.addAll(Link.between(node - columns, node));
                }
            }
        }
        return Topology.numbered(positions, links);
    }
}
