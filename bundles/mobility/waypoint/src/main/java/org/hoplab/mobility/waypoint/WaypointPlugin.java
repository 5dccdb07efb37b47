package org.hoplab.mobility.waypoint;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.Movement;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.osgi.service.component.annotations.Component;

@Component
public final class WaypointPlugin implements MobilityPlugin {
    private static final Type<Double> EXTENT = Type.DISTANCE.between(1, 1e7);
    private static final Parameter<Integer> NODES = Parameter.of(
                    "nodes",
                    Type.COUNT.between(1, Topology.MAX_NODES),
                    "Number of nodes, where the scenario has no topology")
            .optional();
    private static final Parameter<Double> WIDTH = Parameter.of("width", EXTENT, "Extent of the area in x, from 0");
    private static final Parameter<Double> HEIGHT =
            Parameter.of("height", EXTENT, "Extent of the area in y, from 0").orSameAs(WIDTH);
    private static final Parameter<Double> MIN_SPEED = Parameter.of(
                    "min-speed", Type.SPEED.between(0.01, 1e4), "Least speed; at 0 the nodes would slow down for ever")
            .orElse("1m/s");
    private static final Parameter<Double> MAX_SPEED =
            Parameter.of("max-speed", Type.SPEED.between(0.01, 1e4), "Greatest speed");
    private static final Parameter<Long> PAUSE =
            Parameter.of("pause", Type.TIME, "Rest at each waypoint").orElse("0s");
    private static final Parameter<Boolean> STEADY_STATE = Parameter.of(
                    "steady-state", Type.FLAG, "Start as after a long time of moving, not at the topology's positions")
            .orElse("true");

    @Override
    public String name() {
        return "waypoint";
    }

    @Override
    public String summary() {
        return "Each node goes to a random point at a random speed, pauses, and goes on";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(NODES, WIDTH, HEIGHT, MIN_SPEED, MAX_SPEED, PAUSE, STEADY_STATE);
    }

    @Override
    public Movement create(Settings settings, Optional<Topology> topology, RandomStream random) {
        if (settings.get(MAX_SPEED) < settings.get(MIN_SPEED)) {
            throw settings.error(MAX_SPEED, "must be at least min-speed, which is " + settings.get(MIN_SPEED) + "m/s");
        }
        List<String> names = names(settings, topology);
        Field field = new Field(
                settings.get(WIDTH),
                settings.get(HEIGHT),
                settings.get(MIN_SPEED),
                settings.get(MAX_SPEED),
                Time.toSeconds(settings.get(PAUSE)));
        List<Position> given = topology.map(Topology::positions).orElse(List.of());
        boolean steady = settings.get(STEADY_STATE);
        long[] seeds = LongStream.generate(random::nextSeed).limit(names.size()).toArray();
        IntFunction<Iterator<Movement.Waypoint>> paths = node -> {
            RandomStream own = new RandomStream(seeds[node]);
            return steady
                    ? Wanderer.inSteadyState(field, own)
                    : Wanderer.from(given.isEmpty() ? field.anyPoint(own) : given.get(node), field, own);
        };
        List<Position> starts = IntStream.range(0, names.size())
                .mapToObj(node -> paths.apply(node).next().position())
                .toList();
        Topology atStart =
                topology.map(known -> known.placedAt(starts)).orElseGet(() -> new Topology(names, starts, List.of()));
        return new Movement(atStart, field.maxSpeed(), paths);
    }

    private static List<String> names(Settings settings, Optional<Topology> topology) {
        Optional<Integer> nodes = settings.find(NODES);
        if (nodes.isPresent() == topology.isPresent()) {
            throw settings.error(
                    NODES,
                    nodes.isPresent()
                            ? "the topology already says which nodes there are"
                            : "is needed where the scenario has no topology");
        }
        return topology.map(Topology::names)
                .orElseGet(() -> IntStream.range(0, nodes.orElseThrow())
                        .mapToObj(Integer::toString)
                        .toList());
    }
}
