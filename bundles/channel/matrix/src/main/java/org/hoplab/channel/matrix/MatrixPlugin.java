package org.hoplab.channel.matrix;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.FileFormats;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;
import org.hoplab.channel.radiocore.Decibels;
import org.hoplab.channel.radiocore.Paths;
import org.hoplab.channel.radiocore.Radio;
import org.osgi.service.component.annotations.Component;

@Component(service = ChannelPlugin.class)
public final class MatrixPlugin implements ChannelPlugin, FileFormats {
    private static final Parameter<InputFile> FILE =
            Parameter.of("file", Type.FILE, "A table of source,target,loss in dB; a pair without a row has no signal");
    private static final Column LOSS = Column.named("loss", "path_loss", "attenuation");

    @Override
    public String name() {
        return "matrix";
    }

    @Override
    public String summary() {
        return "Radio with a path loss for each pair of nodes, from a table";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Radio.parameters(FILE);
    }

    @Override
    public Function<Space, Channel> configure(Settings settings, Topology topology) {
        List<Links> gains = gains(settings.get(FILE), topology);
        Paths.Factory paths = (space, leastGain) -> new Paths() {
            @Override
            public int[] receivers(int sender) {
                return IntStream.range(0, gains.get(sender).size())
                        .map(gains.get(sender)::neighbour)
                        .toArray();
            }

            @Override
            public double gain(int sender, int receiver, double metres) {
                return gains.get(sender).to(receiver);
            }
        };
        return Radio.configure(settings, topology, paths);
    }

    @Override
    public Parameter<InputFile> fileParameter() {
        return FILE;
    }

    @Override
    public Optional<String> formatOf(InputFile file) {
        return file.hasColumns(Column.SOURCE, Column.TARGET, LOSS) && !file.hasColumns(LOSS, Column.named("p", "pdr"))
                ? Optional.of("loss table")
                : Optional.empty();
    }

    /** Each pair with a loss counts as a link; which of them carry frames is for the radio to say. */
    @Override
    public Contents contentsOf(Settings settings) {
        InputFile file = settings.get(FILE);
        Topology nodes = Contents.nodesNamed(
                rows(file).flatMap(row -> Stream.of(row.name(Column.SOURCE), row.name(Column.TARGET))), file);
        List<Links> gains = gains(file, nodes);
        List<Link> links = new ArrayList<>();
        DoubleSummaryStatistics losses = new DoubleSummaryStatistics();
        for (int node = 0; node < nodes.size(); node++) {
            for (int i = 0; i < gains.get(node).size(); i++) {
                links.add(new Link(node, gains.get(node).neighbour(i), 1, OptionalDouble.empty()));
                losses.accept(-Decibels.of(gains.get(node).value(i)));
            }
        }
        return new Contents(
                new Topology(nodes.names(), List.of(), links),
                List.of(
                        new Figure("leastLossDb", "Least loss (dB)", losses.getMin()),
                        new Figure("greatestLossDb", "Greatest loss (dB)", losses.getMax())));
    }

    private static Stream<Row> rows(InputFile file) {
        return file.table(List.of(Column.SOURCE, Column.TARGET, LOSS), List.of())
                .orElseThrow(() -> file.error(
                        1, file.text().isBlank() ? "the file is empty" : "expected a header with source,target,loss"))
                .rows();
    }

    /** A row stands for both directions unless the reverse row is there too. */
    private static List<Links> gains(InputFile file, Topology topology) {
        List<Map<Integer, Double>> listed = Stream.<Map<Integer, Double>>generate(HashMap::new)
                .limit(topology.size())
                .toList();
        rows(file).forEach(row -> {
            int from = row.node(Column.SOURCE, topology);
            int to = row.node(Column.TARGET, topology);
            double gain = Decibels.toRatio(-row.get(LOSS, Type.DECIBELS.atLeast(0), "dB"));
            Double earlier = from == to ? null : listed.get(from).put(to, gain);
            if (earlier != null && earlier != gain) {
                throw file.error(row.line(), "this pair has another loss further up");
            }
        });
        if (listed.stream().allMatch(Map::isEmpty)) {
            throw file.error(1, "the table has no pair of nodes");
        }
        for (int node = 0; node < listed.size(); node++) {
            int from = node;
            listed.get(from).forEach((to, gain) -> listed.get(to).putIfAbsent(from, gain));
        }
        return listed.stream().map(Links::of).toList();
    }
}
