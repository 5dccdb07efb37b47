package org.hoplab.topology.file;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoplab.api.FileFormats;
import org.hoplab.api.InputFile;
import org.hoplab.api.Parameter;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Settings;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TopologyPlugin;
import org.osgi.service.component.annotations.Component;

@Component(service = TopologyPlugin.class)
public final class FilePlugin implements TopologyPlugin, FileFormats {
    @Override
    public String name() {
        return "file";
    }

    @Override
    public String summary() {
        return "A network from a table, a community's map, a testbed's trace or NetworkX";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public Topology create(Settings settings, RandomStream random) {
        return read(settings).topology();
    }

    @Override
    public Parameter<InputFile> fileParameter() {
        return Options.FILE;
    }

    @Override
    public Optional<String> formatOf(InputFile file) {
        return recognise(file).map(Format::name);
    }

    @Override
    public Contents contentsOf(Settings settings) {
        Network network = read(settings);
        Topology topology = network.topology();
        DoubleSummaryStatistics delivery =
                topology.links().stream().mapToDouble(Link::delivery).summaryStatistics();
        List<Figure> figures = new ArrayList<>();
        if (topology.positions().isEmpty() && network.located() > 0) {
            figures.add(new Figure("located", "Nodes with a position", network.located()));
        }
        if (delivery.getCount() > 0) {
            figures.add(new Figure("leastDelivery", "Least delivery", delivery.getMin()));
            figures.add(new Figure("meanDelivery", "Mean delivery", delivery.getAverage()));
        }
        return new Contents(topology, figures);
    }

    private static Network read(Settings settings) {
        InputFile file = settings.get(Options.FILE);
        Format format = recognise(file)
                .orElseThrow(() -> file.error(
                        1,
                        file.text().isBlank()
                                ? "the file is empty"
                                : "not a known format: expected a table with the header source,target or id,x,y;"
                                        + " or meshviewer, meshnet-lab, NetJSON, k7, GraphML or an edge list"));
        Draft draft = new Draft(file);
        format.reader().accept(draft, settings);
        Network network = draft.finish();
        if (network.names().isEmpty()) {
            throw file.error(1, "the file has no nodes");
        }
        if (settings.find(Options.RADIO_CHANNEL).isPresent() && !format.name().equals(K7Trace.NAME)) {
            throw settings.error(Options.RADIO_CHANNEL, "is for k7 traces, and " + file.name() + " is none");
        }
        return select(network, settings);
    }

    private static Network select(Network whole, Settings settings) {
        Network network =
                settings.find(Options.MIN_P).map(whole::withLinksOfAtLeast).orElse(whole);
        if (settings.get(Options.COMPONENT) == Options.Components.LARGEST) {
            if (network.links().isEmpty()) {
                throw settings.error(
                        Options.COMPONENT, "needs links, and " + network.file().name() + " gives none");
            }
            network = network.largestComponent();
        }
        if (settings.get(Options.NODES) == Options.Nodes.LOCATED) {
            if (network.located() == 0) {
                throw settings.error(
                        Options.NODES, "no node in " + network.file().name() + " has a position");
            }
            network = network.withLocatedNodes();
        }
        return network;
    }

    /** The first character picks the parser, so that no other is loaded. */
    private static Optional<Format> recognise(InputFile file) {
        String text = file.text();
        int start = IntStream.range(0, text.length())
                .filter(i -> !Character.isWhitespace(text.charAt(i)))
                .findFirst()
                .orElse(0);
        if (text.startsWith("<", start)) {
            return GraphMl.recognise(file);
        }
        if (text.startsWith("{", start) || text.startsWith("//", start) || text.startsWith("/*", start)) {
            return K7Trace.recognise(file).or(() -> JsonGraph.recognise(file));
        }
        return K7Trace.recognise(file).or(() -> Tables.recognise(file)).or(() -> EdgeList.recognise(file));
    }
}
