package org.hoplab.mobility.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.Movement;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.osgi.service.component.annotations.Component;

@Component
public final class TracePlugin implements MobilityPlugin {
    private static final Parameter<InputFile> FILE =
            Parameter.of("file", Type.FILE, "An ns-2 movement file or a BonnMotion trace");

    @Override
    public String name() {
        return "trace";
    }

    @Override
    public String summary() {
        return "Movement from a file; a node stays put when its trace ends";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE);
    }

    @Override
    public Movement create(Settings settings, Optional<Topology> topology, RandomStream random) {
        InputFile file = settings.get(FILE);
        Function<String, Optional<Position>> placed = name -> topology.filter(given ->
                        !given.positions().isEmpty() && given.idOf(name).isPresent())
                .map(given -> given.positions().get(given.idOf(name).orElseThrow()));
        List<Trace> traces =
                file.text().contains("$node_") ? Ns2Movement.read(file, placed, settings::warn) : BonnMotion.read(file);
        if (traces.isEmpty()) {
            throw file.error(1, "the file moves no node");
        }
        Map<String, List<Waypoint>> byName = new LinkedHashMap<>();
        for (Trace trace : traces) {
            if (topology.isPresent() && topology.get().idOf(trace.node()).isEmpty()) {
                throw file.error(
                        trace.line(),
                        "the topology has no node '" + trace.node()
                                + "'; without a topology, the trace says which nodes there are");
            }
            byName.put(trace.node(), trace.waypoints());
        }
        List<String> names = topology.map(Topology::names).orElse(List.copyOf(byName.keySet()));
        List<List<Waypoint>> paths = names.stream()
                .map(name -> Optional.ofNullable(byName.get(name))
                        .or(() -> placed.apply(name).map(position -> List.of(new Waypoint(0, position))))
                        .orElseThrow(() -> settings.error(
                                FILE, "neither the trace nor the topology says where node '" + name + "' is")))
                .toList();
        Topology atStart = new Topology(
                names,
                paths.stream().map(path -> path.get(0).position()).toList(),
                topology.map(Topology::links).orElse(List.of()));
        return new Movement(
                atStart,
                traces.stream().mapToDouble(Trace::topSpeed).max().orElseThrow(),
                node -> paths.get(node).iterator());
    }
}
