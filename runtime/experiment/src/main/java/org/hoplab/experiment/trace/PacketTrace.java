package org.hoplab.experiment.trace;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hoplab.engine.PacketEvent;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Tree;
import org.hoplab.scenario.Scenario;

/** Packet events as CSV. */
final class PacketTrace extends TraceFile {
    private static final List<String> HEADER = List.of(
            "timeS", "event", "packet", "flow", "source", "destination", "node", "peer", "hops", "bytes", "reason");
    private static final int NANOSECOND_DIGITS = 9;

    private final Scenario scenario;
    private final TraceFilter filter;

    PacketTrace(Path file, Scenario scenario, TraceFilter filter) {
        super(file);
        this.scenario = scenario;
        this.filter = filter;
        write(HEADER);
    }

    void add(PacketEvent event) {
        if (filter.keeps(event)) {
            List<String> names = scenario.topology().names();

            write(List.of(
                    BigDecimal.valueOf(event.time(), NANOSECOND_DIGITS).toPlainString(),
                    Tree.word(event.step()),
                    Long.toString(event.packet()),
                    Integer.toString(event.flow()),
                    Csv.text(names.get(event.source())),
                    Csv.text(names.get(event.destination())),
                    Csv.text(names.get(event.node())),
                    Csv.text(event.peers().stream().map(names::get).collect(Collectors.joining("|"))),
                    Integer.toString(event.hops()),
                    Integer.toString(event.bytes()),
                    Csv.text(event.reason())));
        }
    }

    private void write(List<String> cells) {
        write(Csv.row(cells).getBytes(StandardCharsets.UTF_8));
    }
}
