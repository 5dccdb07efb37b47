package org.hoplab.mobility.trace;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.format.FormatHost;
import org.hoplab.api.format.MovementBuilder;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.Movement;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.Topology.Switch;
import org.osgi.service.component.annotations.Component;

@Component(service = MobilityPlugin.class)
public final class TracePlugin implements MobilityPlugin, FormatHost {
    private static final Parameter<InputFile> FILE =
            Parameter.of("file", Type.FILE, "A movement trace of ns-2, BonnMotion, The ONE or Cooja");
    private static final Parameter<Boolean> OUTAGES = Parameter.of(
                    "outages", Type.FLAG, "Whether a node fails while the trace has it switched off")
            .orElse("true");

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
        return List.of(FILE, OUTAGES, FORMAT);
    }

    @Override
    public Parameter<InputFile> fileParameter() {
        return FILE;
    }

    @Override
    public Class<MovementBuilder> builderType() {
        return MovementBuilder.class;
    }

    @Override
    public Movement create(Settings settings, Optional<Topology> topology, RandomStream random) {
        Map<String, Trace> byName = read(settings, topology);
        List<Trace> traces = List.copyOf(byName.values());
        return new Movement(
                atStart(byName, topology, settings),
                topSpeed(traces),
                node -> traces.get(node).waypoints().iterator());
    }

    @Override
    public Contents contentsOf(Settings settings) {
        Map<String, Trace> byName = read(settings, Optional.empty());
        Collection<Trace> traces = byName.values();
        long first = traces.stream().flatMapToLong(Trace::timesInMotion).min().orElse(0);
        long last = traces.stream().flatMapToLong(Trace::timesInMotion).max().orElse(0);
        return new Contents(
                atStart(byName, Optional.empty(), settings),
                List.of(
                        new Figure(
                                "movingNodes",
                                "Nodes that move",
                                traces.stream()
                                        .filter(trace -> trace.topSpeed() > 0)
                                        .count()),
                        new Figure("firstMoveS", "First move (s)", Time.toSeconds(first)),
                        new Figure("lastArrivalS", "Last arrival (s)", Time.toSeconds(last)),
                        new Figure("topSpeedMps", "Top speed (m/s)", topSpeed(traces))));
    }

    private static Map<String, Trace> read(Settings settings, Optional<Topology> topology) {
        Traces traces = new Traces(settings.get(FILE), topology);
        settings.readInto(traces);
        return traces.finish();
    }

    private static Topology atStart(Map<String, Trace> byName, Optional<Topology> topology, Settings settings) {
        List<Trace> traces = List.copyOf(byName.values());
        List<Position> starts = traces.stream()
                .map(trace -> trace.waypoints().get(0).position())
                .toList();
        Topology placed = topology.map(given -> given.placedAt(starts))
                .orElseGet(() -> new Topology(List.copyOf(byName.keySet()), starts, List.of()));
        List<Switch> switches = IntStream.range(0, traces.size())
                .boxed()
                .flatMap(node -> traces.get(node).switches(node).stream())
                .toList();
        if (settings.get(OUTAGES)) {
            return placed.withSwitches(
                    Stream.concat(placed.switches().stream(), switches.stream()).toList());
        }
        settings.get(FILE)
                .leaveOut(switches.size(), "order", "to switch a node off or on, since mobility.outages is false");
        return placed;
    }

    private static double topSpeed(Collection<Trace> traces) {
        return traces.stream().mapToDouble(Trace::topSpeed).max().orElseThrow();
    }
}
