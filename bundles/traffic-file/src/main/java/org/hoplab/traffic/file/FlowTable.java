package org.hoplab.traffic.file;

import java.util.List;
import java.util.Optional;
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
            List.of(RATE, FlowParameters.SIZE, START, STOP, FlowParameters.CLASS, ARRIVALS);

    private static final Column START_COLUMN = Column.named("start", "start_s");
    private static final Column STOP_COLUMN = Column.named("stop", "stop_s");
    private static final Column RATE_COLUMN = Column.named("rate", "rate_pps");
    private static final Column SIZE_COLUMN = Column.named("size", "bytes", "size_b");
    private static final Column CLASS_COLUMN = Column.named("class");

    private FlowTable() {}

    static List<Flow> read(InputFile file, Settings settings, Topology topology) {
        List<Row> rows = file.table(
                        List.of(Column.SOURCE, Column.TARGET),
                        List.of(START_COLUMN, STOP_COLUMN, RATE_COLUMN, SIZE_COLUMN, CLASS_COLUMN))
                .orElseThrow(() ->
                        file.error(1, "not a known format: expected a header with from,to, or the output of cbrgen"));
        if (rows.stream().allMatch(row -> row.has(RATE_COLUMN))) {
            warnIfRateGiven(file, settings);
        }
        return rows.stream().map(row -> flow(row, file, settings, topology)).toList();
    }

    private static Flow flow(Row row, InputFile file, Settings settings, Topology topology) {
        int from = row.node(Column.SOURCE, topology);
        int to = row.node(Column.TARGET, topology);
        if (from == to) {
            throw file.error(row.line(), "node '" + row.text(Column.SOURCE) + "' is also the destination");
        }
        int bytes = cell(row, SIZE_COLUMN, FlowParameters.SIZE.type(), "B").orElse(settings.get(FlowParameters.SIZE));
        double rate = cell(row, RATE_COLUMN, Type.LOAD, "pps")
                .or(() -> settings.find(RATE))
                .orElseThrow(() -> file.error(
                        row.line(), "this flow has no rate; give one here, or as the traffic's rate in the scenario"))
                .packetsPerSecond(bytes);
        if (rate > FlowParameters.MAX_PACKETS_PER_SECOND) {
            throw file.error(row.line(), "the rate is above the limit of 10 million packets a second");
        }
        long start = cell(row, START_COLUMN, Type.TIME, "s").orElse(0L);
        long stop = cell(row, STOP_COLUMN, Type.TIME, "s").orElse(Time.NEVER);
        if (stop <= start) {
            throw file.error(row.line(), "stop must be later than start");
        }
        int trafficClass =
                cell(row, CLASS_COLUMN, FlowParameters.CLASS.type(), "").orElse(settings.get(FlowParameters.CLASS));
        Flow.Source source =
                settings.get(ARRIVALS) == Spacing.POISSON ? Arrivals.poisson(rate) : Arrivals.constant(rate, false);
        return bounded(
                new Flow(from, to, bytes, trafficClass, start, stop, FlowParameters.bandwidth(settings), source),
                settings);
    }

    /** For a file that has a rate for each of its flows. */
    static void warnIfRateGiven(InputFile file, Settings settings) {
        if (settings.find(RATE).isPresent()) {
            settings.warn(file.name() + " gives every flow's rate, so the scenario's is not used");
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

    private static <T> Optional<T> cell(Row row, Column column, Type<T> type, String unit) {
        return row.has(column) ? Optional.of(row.get(column, type, unit)) : Optional.empty();
    }
}
