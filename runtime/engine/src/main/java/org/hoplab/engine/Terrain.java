package org.hoplab.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Position;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.Streams;

/** Where the nodes are, with a grid of cells so that finding those in range costs no more in a larger network. */
final class Terrain implements Space {
    /** How far nodes may stray from their cells before the grid is built again, as a part of the range. */
    private static final double SLACK = 0.1;

    private record Cell(long column, long row) {}

    private final Clock clock;
    private final Scenario scenario;
    private final RandomStream[] random;
    private final Track[] tracks;
    private final Map<Cell, List<Integer>> cells = new HashMap<>();
    private double gridRange = Double.NaN;
    private long gridTime;

    Terrain(Clock clock, Scenario scenario, RandomStream[] random) {
        this.clock = clock;
        this.scenario = scenario;
        this.random = random;
        List<Position> starts = scenario.topology().positions();
        tracks = IntStream.range(0, starts.size())
                .mapToObj(node ->
                        new Track(starts.get(node), scenario.movement().paths().apply(node)))
                .toArray(Track[]::new);
    }

    @Override
    public long now() {
        return clock.now();
    }

    @Override
    public RandomStream random(int node) {
        return random[node];
    }

    @Override
    public RandomStream random(int one, int other) {
        List<String> pair = Stream.of(one, other)
                .map(scenario.topology().names()::get)
                .sorted()
                .toList();
        return Streams.of(scenario.seed(), Kind.CHANNEL.key(), pair.get(0), pair.get(1));
    }

    @Override
    public boolean isMoving() {
        return scenario.movement().topSpeed() > 0;
    }

    @Override
    public Position position(int node) {
        return tracks[node].at(now());
    }

    @Override
    public int[] near(int node, double range) {
        boolean strayed =
                now() > gridTime && scenario.movement().topSpeed() * Time.toSeconds(now() - gridTime) > SLACK * range;
        if (range != gridRange || strayed) {
            buildGrid(range);
        }
        Position here = position(node);
        Cell centre = cellOf(here);
        IntStream.Builder found = IntStream.builder();
        for (int dx = -1; dx <= 1; dx++) {
            for (int dy = -1; dy <= 1; dy++) {
                for (int other : cells.getOrDefault(new Cell(centre.column() + dx, centre.row() + dy), List.of())) {
                    if (other != node && here.distanceTo(position(other)) <= range) {
                        found.add(other);
                    }
                }
            }
        }
        int[] nodes = found.build().toArray();
        Arrays.sort(nodes);
        return nodes;
    }

    private void buildGrid(double range) {
        gridRange = range;
        gridTime = now();
        cells.clear();
        for (int node = 0; node < tracks.length; node++) {
            cells.computeIfAbsent(cellOf(position(node)), cell -> new ArrayList<>())
                    .add(node);
        }
    }

    private Cell cellOf(Position position) {
        double side = Math.max(gridRange * (1 + SLACK), 1);
        return new Cell((long) Math.floor(position.x() / side), (long) Math.floor(position.y() / side));
    }
}
