package org.hoplab.traffic.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hoplab.api.FileFormats;
import org.hoplab.api.InputFile;
import org.hoplab.api.Load;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TrafficPlugin;
import org.osgi.service.component.annotations.Component;

@Component(service = TrafficPlugin.class)
public final class FilePlugin implements TrafficPlugin, FileFormats {
    private static final Parameter<InputFile> FILE = Parameter.of(
            "file",
            Type.FILE,
            "A table of from,to and optionally start, stop, rate, size, class and bandwidth; or cbrgen's output");

    @Override
    public String name() {
        return "file";
    }

    @Override
    public String summary() {
        return "Flows from a CSV table or from ns-2's cbrgen";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.of(List.<Parameter<?>>of(FILE), FlowTable.DEFAULTS, List.<Parameter<?>>of(Cbrgen.CONGESTION))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Flow> create(Settings settings, Topology topology, RandomStream random) {
        return flows(settings, topology, settings.find(FlowTable.RATE));
    }

    private static List<Flow> flows(Settings settings, Topology topology, Optional<Load> usualRate) {
        InputFile file = settings.get(FILE);
        List<Flow> flows = Cbrgen.recognises(file)
                ? new Cbrgen(file).flows(settings, topology)
                : new FlowTable(file).flows(settings, topology, usualRate);
        if (flows.isEmpty()) {
            throw file.error(1, "the file has no flows");
        }
        return flows;
    }

    @Override
    public Parameter<InputFile> fileParameter() {
        return FILE;
    }

    @Override
    public Optional<String> formatOf(InputFile file) {
        if (Cbrgen.recognises(file)) {
            return Optional.of("cbrgen");
        }
        return FlowTable.recognises(file) ? Optional.of("flow table") : Optional.empty();
    }

    /** On its own, a table need not give rates. */
    @Override
    public Contents contentsOf(Settings settings) {
        InputFile file = settings.get(FILE);
        Stream<String> names = Cbrgen.recognises(file) ? new Cbrgen(file).nodeNames() : new FlowTable(file).nodeNames();
        Topology ends = Contents.nodesNamed(names, file);
        List<Flow> flows =
                flows(settings, ends, Optional.of(settings.find(FlowTable.RATE).orElse(new Load(0, false))));
        double[] rates = flows.stream()
                .mapToDouble(flow -> flow.source().packetsPerSecond().orElse(0))
                .toArray();
        return new Contents(
                ends,
                List.of(
                        new Figure("flows", "Flows", flows.size()),
                        new Figure(
                                "flowsWithoutRate",
                                "Flows without a rate",
                                Arrays.stream(rates).filter(rate -> rate == 0).count()),
                        new Figure(
                                "offeredPps",
                                "Sum of rates (pps)",
                                Arrays.stream(rates).sum()),
                        new Figure(
                                "firstStartS",
                                "First start (s)",
                                Time.toSeconds(flows.stream()
                                        .mapToLong(Flow::start)
                                        .min()
                                        .orElseThrow())),
                        new Figure(
                                "lastStartS",
                                "Last start (s)",
                                Time.toSeconds(flows.stream()
                                        .mapToLong(Flow::start)
                                        .max()
                                        .orElseThrow()))));
    }
}
