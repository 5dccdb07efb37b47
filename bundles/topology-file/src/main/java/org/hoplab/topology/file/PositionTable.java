package org.hoplab.topology.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Type;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/** Reads {@code id,x,y}, in metres. */
final class PositionTable {
    private static final Column ID = Column.named("id", "node", "node_id");
    private static final Column X = Column.named("x", "x_m");
    private static final Column Y = Column.named("y", "y_m");

    private PositionTable() {}

    /** Empty if the file is not a position table. */
    static Optional<Topology> read(InputFile file) {
        return file.table(List.of(ID, X, Y), List.of()).map(rows -> network(file, rows));
    }

    private static Topology network(InputFile file, List<Row> rows) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        List<Position> positions = new ArrayList<>();
        for (Row row : rows) {
            Integer earlier = lines.putIfAbsent(row.text(ID), row.line());
            if (earlier != null) {
                throw file.error(row.line(), "node '" + row.text(ID) + "' is already at line " + earlier);
            }
            positions.add(new Position(row.get(X, Type.COORDINATE, "m"), row.get(Y, Type.COORDINATE, "m")));
        }
        return new Topology(List.copyOf(lines.keySet()), positions, List.of());
    }
}
