package org.hoplab.mobility.trace;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.format.MovementBuilder;
import org.hoplab.api.format.MovementBuilder.Track;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/** The ways of a file's nodes, while a format reads it. */
final class Traces implements MovementBuilder {
    private record Cause(String noun, String why) {}

    private final InputFile file;
    private final Optional<Topology> topology;
    private final Map<String, Trace> byName = new LinkedHashMap<>();
    private final Map<Cause, Integer> omitted = new LinkedHashMap<>();

    Traces(InputFile file, Optional<Topology> topology) {
        this.file = file;
        this.topology = topology;
    }

    @Override
    public Track node(String name, int line) {
        Trace trace =
                byName.computeIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), key -> new Trace(file, line));
        if (byName.size() > Topology.MAX_NODES) {
            throw file.error(line, "more than the limit of " + Topology.MAX_NODES + " nodes");
        }
        return trace.atLine(line);
    }

    @Override
    public Optional<Position> placeOf(String name) {
        return topology.flatMap(
                given -> given.idOf(name).stream().boxed().findFirst().flatMap(given::knownPosition));
    }

    @Override
    public void leaveOut(String noun, String why) {
        omitted.merge(new Cause(noun, why), 1, Integer::sum);
    }

    /** Every node's trace by its name, in the topology's order if there is one. One that does not move stands there. */
    Map<String, Trace> finish() {
        if (byName.isEmpty()) {
            throw file.error(1, "the file moves no node");
        }
        byName.forEach((name, trace) -> {
            if (topology.isPresent() && topology.get().idOf(name).isEmpty()) {
                throw file.error(
                        trace.firstLine(),
                        "the topology has no node '" + name
                                + "'; without a topology, the trace says which nodes there are");
            }
            if (trace.hasHeight()) {
                leaveOut("height", "of nodes, since the network is flat: distances are those on the ground");
            }
        });
        omitted.forEach((cause, count) -> file.leaveOut(count, cause.noun(), cause.why()));
        Map<String, Trace> all = new LinkedHashMap<>();
        for (String name : topology.map(Topology::names).orElseGet(() -> List.copyOf(byName.keySet()))) {
            Trace trace = byName.getOrDefault(name, new Trace(file, 1));
            if (trace.waypoints().isEmpty()) {
                trace.at(
                        0,
                        placeOf(name)
                                .orElseThrow(() -> file.error(
                                        trace.firstLine(),
                                        "neither the trace nor the topology says where node '" + name + "' is")));
            }
            trace.finish();
            all.put(name, trace);
        }
        return all;
    }
}
