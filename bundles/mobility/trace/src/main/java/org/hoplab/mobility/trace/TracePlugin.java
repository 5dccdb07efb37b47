package org.hoplab.mobility.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hoplab.api.FileFormats;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.Movement;
import org.hoplab.api.world.Movement.Waypoint;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.osgi.service.component.annotations.Component;

@Component(service = MobilityPlugin.class)
public final class TracePlugin implements MobilityPlugin, FileFormats {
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
        List<Trace> traces = read(file, placed);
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

    private static List<Trace> read(InputFile file, Function<String, Optional<Position>> placed) {
        List<Trace> traces = Ns2Movement.recognises(file) ? Ns2Movement.read(file, placed) : BonnMotion.read(file);
        if (traces.isEmpty()) {
            throw file.error(1, file.text().isBlank() ? "the file is empty" : "the file moves no node");
        }
        return traces;
    }

    @Override
    public Parameter<InputFile> fileParameter() {
        return FILE;
    }

    @Override
    public Optional<String> formatOf(InputFile file) {
        if (Ns2Movement.recognises(file)) {
            return Optional.of("ns-2 movement");
        }
        return BonnMotion.recognises(file) ? Optional.of("BonnMotion") : Optional.empty();
    }

    @Override
    public Contents contentsOf(Settings settings) {
        List<Trace> traces = read(settings.get(FILE), name -> Optional.empty());
        Topology atStart = new Topology(
                traces.stream().map(Trace::node).toList(),
                traces.stream()
                        .map(trace -> trace.waypoints().get(0).position())
                        .toList(),
                List.of());
        long first = traces.stream().flatMapToLong(Trace::timesInMotion).min().orElse(0);
        long last = traces.stream().flatMapToLong(Trace::timesInMotion).max().orElse(0);
        return new Contents(
                atStart,
                List.of(
                        new Figure(
                                "movingNodes",
                                "Nodes that move",
                                traces.stream()
                                        .filter(trace -> trace.topSpeed() > 0)
                                        .count()),
                        new Figure("firstMoveS", "First move (s)", Time.toSeconds(first)),
                        new Figure("lastArrivalS", "Last arrival (s)", Time.toSeconds(last)),
                        new Figure(
                                "topSpeedMps",
                                "Top speed (m/s)",
                                traces.stream()
                                        .mapToDouble(Trace::topSpeed)
                                        .max()
                                        .orElseThrow())));
    }
}
