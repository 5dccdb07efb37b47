package org.hoplab.traffic.file;

import static org.hoplab.api.world.TrafficPlugin.MAX_FLOWS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Load;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.world.Flow;
import org.hoplab.api.world.FlowParameters;
import org.hoplab.api.world.Topology;
import org.hoplab.traffic.arrivalscore.Arrivals;

/** Reads a flow from each row. The plugin's parameters stand in for the cells that a row lacks. */
final class FlowTable {
    enum Spacing {
        CBR,
        POISSON
    }

    static final Parameter<Load> RATE = Parameter.of(
                    "rate", Type.LOAD, "What a flow offers, where the file does not say")
            .optional();
    static final Parameter<Long> START =
            Parameter.of("start", Type.TIME, "No flow starts before this").orElse("0s");
    static final Parameter<Long> STOP =
            Parameter.of("stop", Type.TIME, "No flow goes on beyond this").optional();
    private static final Parameter<Spacing> ARRIVALS = Parameter.of(
                    "arrivals", Type.choice(Spacing.class), "How a table's packets are spaced")
            .orElse("cbr");

    static final List<Parameter<?>> DEFAULTS =
            List.of(RATE, FlowParameters.SIZE, START, STOP, FlowParameters.CLASS, FlowParameters.BANDWIDTH, ARRIVALS);

    private static final Column START_COLUMN = Column.named("start", "start_time");
    private static final Column STOP_COLUMN = Column.named("stop", "stop_time", "end", "end_time");
    private static final Column RATE_COLUMN = Column.named("rate");
    private static final Column SIZE_COLUMN = Column.named("size", "bytes", "packet_size");
    private static final Column CLASS_COLUMN = Column.named("class");
    private static final Column BANDWIDTH_COLUMN = Column.named("bandwidth");

    /** The columns that no table of links has. */
    private static final List<Column> TELLING =
            List.of(START_COLUMN, STOP_COLUMN, RATE_COLUMN, SIZE_COLUMN, CLASS_COLUMN);

    private final InputFile file;
    private final InputFile.Table table;

    FlowTable(InputFile file) {
        this.file = file;
        table = file.table(
                        List.of(Column.SOURCE, Column.TARGET),
                        Stream.concat(TELLING.stream(), Stream.of(BANDWIDTH_COLUMN))
                                .toList())
                .orElseThrow(() -> file.error(
                        1,
                        file.text().isBlank()
                                ? "the file is empty"
                                : "not a known format: expected a header with from,to, or the output of cbrgen"));
        table.rows().skip(MAX_FLOWS).findFirst().ifPresent(row -> {
            throw file.error(row.line(), "more than the limit of 250000 flows");
        });
    }

    static boolean recognises(InputFile file) {
        return file.hasColumns(Column.SOURCE, Column.TARGET)
                && !file.hasColumns(Column.SOURCE, Column.named("p", "pdr", "loss"))
                && TELLING.stream().anyMatch(column -> file.hasColumns(Column.SOURCE, column));
    }

    Stream<String> nodeNames() {
        return table.rows().flatMap(row -> Stream.of(row.name(Column.SOURCE), row.name(Column.TARGET)));
    }

    /** {@code usualRate} is for the rows that have none. */
    List<Flow> flows(Settings settings, Topology topology, Optional<Load> usualRate) {
        if (table.rows().allMatch(row -> row.has(RATE_COLUMN))) {
            warnIfRateGiven(file, settings);
        }
        return table.rows().map(row -> flow(row, settings, topology, usualRate)).toList();
    }

    private Flow flow(Row row, Settings settings, Topology topology, Optional<Load> usualRate) {
        int from = row.node(Column.SOURCE, topology);
        int to = row.node(Column.TARGET, topology);
        if (from == to) {
            throw file.error(row.line(), "node '" + row.text(Column.SOURCE) + "' is also the destination");
        }
        int bytes = row.find(SIZE_COLUMN, FlowParameters.SIZE.type(), "B").orElse(settings.get(FlowParameters.SIZE));
        double rate = row.find(RATE_COLUMN, Type.LOAD, "pps")
                .or(() -> usualRate)
                .orElseThrow(() -> file.error(
                        row.line(), "this flow has no rate; give one here, or as the traffic's rate in the scenario"))
                .packetsPerSecond(bytes);
        if (rate > FlowParameters.MAX_PACKETS_PER_SECOND) {
            throw file.error(row.line(), "the rate is above the limit of 10 million packets a second");
        }
        long start = row.find(START_COLUMN, Type.TIME, "s").orElse(0L);
        long stop = row.find(STOP_COLUMN, Type.TIME, "s").orElse(Time.NEVER);
        if (stop <= start) {
            throw file.error(row.line(), "stop must be later than start");
        }
        int trafficClass =
                row.find(CLASS_COLUMN, FlowParameters.CLASS.type(), "").orElse(settings.get(FlowParameters.CLASS));
        OptionalDouble bandwidth = row.find(BANDWIDTH_COLUMN, FlowParameters.BANDWIDTH.type(), "kbps")
                .map(OptionalDouble::of)
                .orElse(FlowParameters.bandwidth(settings));
        Flow.Source source =
                settings.get(ARRIVALS) == Spacing.POISSON ? Arrivals.poisson(rate) : Arrivals.constant(rate, false);
        return bounded(new Flow(from, to, bytes, trafficClass, start, stop, bandwidth, source), settings);
    }

    /** For a file that has a rate for each of its flows. */
    static void warnIfRateGiven(InputFile file, Settings settings) {
        if (settings.find(RATE).isPresent()) {
            settings.warn(file.name() + " gives every flow's rate, so the scenario's is not used");
        }
    }

    /** For a file that says itself how its packets are spaced. */
    static void refusePoisson(InputFile file, Settings settings) {
        if (settings.get(ARRIVALS) == Spacing.POISSON) {
            throw settings.error(ARRIVALS, "is for tables, and " + file.name() + " says itself when packets are sent");
        }
    }

    /** A flow within the plugin's start and stop. */
    static Flow bounded(Flow flow, Settings settings) {
        return new Flow(
                flow.from(),
                flow.to(),
                flow.bytes(),
                flow.trafficClass(),
                Math.max(flow.start(), settings.get(START)),
                Math.min(flow.stop(), settings.find(STOP).orElse(Time.NEVER)),
                flow.bandwidth(),
                flow.source());
    }
}
