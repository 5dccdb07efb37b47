package org.hoplab.topology.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Type;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;

/** Reads {@code source,target}, with optional {@code p} and {@code bandwidth}. */
final class LinkTable {
    private static final Column SOURCE = Column.SOURCE;
    private static final Column TARGET = Column.TARGET;
    private static final Column P = Column.named("p", "probability", "pdr");
    private static final Column BANDWIDTH = Column.named("bandwidth");

    private record Quality(double delivery, OptionalDouble bandwidth) {}

    private record Listed(Quality quality, int line) {}

    private LinkTable() {}

    /** Empty if the file is not a link table. */
    static Optional<Topology> read(InputFile file, boolean directed, Consumer<String> warnings) {
        return file.table(List.of(SOURCE, TARGET), List.of(P, BANDWIDTH))
                .map(rows -> network(file, rows, directed, warnings));
    }

    private static Topology network(InputFile file, List<Row> rows, boolean directed, Consumer<String> warnings) {
        Names names = new Names();
        Omissions omitted = new Omissions();
        Map<Direction, Listed> listed = new LinkedHashMap<>();
        boolean anyP = rows.stream().anyMatch(row -> row.has(P));
        for (Row row : rows) {
            Direction direction = new Direction(names.add(row.text(SOURCE)), names.add(row.text(TARGET)));
            Quality quality = quality(row);
            if (anyP && !row.has(P)) {
                warnings.accept(file.name() + ": rows without p are taken to have p = 1");
            }
            if (direction.from() == direction.to()) {
                omitted.link("from a node to itself");
                continue;
            }
            Listed earlier = listed.putIfAbsent(direction, new Listed(quality, row.line()));
            if (earlier != null && !earlier.quality().equals(quality)) {
                throw file.error(
                        row.line(),
                        "the link from '" + row.text(SOURCE) + "' to '" + row.text(TARGET)
                                + "' has other values at line " + earlier.line());
            }
        }
        List<Link> links = new ArrayList<>();
        listed.forEach((direction, entry) -> {
            Quality quality = entry.quality();
            if (quality.delivery() == 0) {
                omitted.link("with p = 0");
                return;
            }
            links.add(direction.link(quality.delivery(), quality.bandwidth()));
            if (!directed && !listed.containsKey(direction.reversed())) {
                links.add(direction.reversed().link(quality.delivery(), quality.bandwidth()));
            }
        });
        omitted.report(file, warnings);
        return new Topology(names.list(), List.of(), links);
    }

    private static Quality quality(Row row) {
        return new Quality(
                row.has(P) ? row.get(P, Type.PROBABILITY, "") : 1,
                row.has(BANDWIDTH)
                        ? OptionalDouble.of(row.get(BANDWIDTH, Type.BIT_RATE, "kbps"))
                        : OptionalDouble.empty());
    }
}
