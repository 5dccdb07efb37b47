package org.hoplab.engine.space;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Movement;
import org.hoplab.api.world.Position;
import org.hoplab.engine.time.Clock;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Streams;
import org.jspecify.annotations.Nullable;

/** Where the nodes are. Those in range are sought among the few that were nearly so a short while ago. */
public final class Positions implements Space {
    /** How far a node may move before the grid is made again, as a part of the range. */
    private static final double SLACK = 0.1;

    private final Clock clock;
    private final long seed;
    private final Movement movement;
    private final RandomStream[] random;
    private final Track[] tracks;
    private final boolean moving;
    private @Nullable NeighbourGrid grid;
    private double gridRange;
    private long gridExpires;

    public Positions(Clock clock, Movement movement, long seed, RandomStream[] random) {
        this.clock = clock;
        this.movement = movement;
        this.seed = seed;
        this.random = random;
        moving = movement.topSpeed() > 0;
        List<Position> starts = movement.topology().positions();
        tracks = IntStream.range(0, starts.size())
                .mapToObj(node -> new Track(starts.get(node), movement.paths().apply(node)))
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
                .map(movement.topology().names()::get)
                .sorted()
                .toList();
        return Streams.of(seed, Kind.CHANNEL.key(), pair.get(0), pair.get(1));
    }

    @Override
    public boolean isMoving() {
        return moving;
    }

    @Override
    public Position position(int node) {
        return tracks[node].at(now()).position();
    }

    @Override
    public double distance(int one, int other) {
        return tracks[one].at(now()).distanceTo(tracks[other].at(now()));
    }

    @Override
    public int[] near(int node, double range) {
        int[] candidates = grid(range).of(node);
        int[] found = new int[candidates.length];
        int size = 0;
        long now = now();
        Track here = tracks[node].at(now);
        for (int other : candidates) {
            found[size] = other;
            size += here.squaredDistanceTo(tracks[other].at(now)) <= range * range ? 1 : 0;
        }
        return size == found.length ? found : Arrays.copyOf(found, size);
    }

    private NeighbourGrid grid(double range) {
        if (grid == null || range != gridRange || now() > gridExpires) {
            Position[] positions = new Position[tracks.length];
            Arrays.setAll(positions, this::position);
            // Two nodes can each move by the slack; the metre more covers rounding.
            grid = new NeighbourGrid(positions, moving ? range * (1 + 2 * SLACK) + 1 : range + 1);
            gridRange = range;
            gridExpires = now() + (moving ? Time.ofSeconds(SLACK * range / movement.topSpeed()) : Time.NEVER);
        }
        return grid;
    }
}
