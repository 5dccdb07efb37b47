package org.hoplab.topology.file;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Type;
import org.hoplab.api.world.Position;

/** Reads a node from the columns of a table, or from the attributes of the same names in a graph. */
final class NodeAttributes {
    /** The first that a node has is its label. */
    private static final List<Column> LABELS =
            List.of(Column.named("label"), Column.named("hostname"), Column.named("name", "node_name"));

    private static final Column GATEWAY = Column.named("is_gateway", "gateway");
    private static final Column HEIGHT = Column.named("z", "pos_z", "altitude", "alt", "elevation", "height");
    private static final Pattern ZERO = Pattern.compile("-?0+(\\.0*)?");
    private static final Type<Double> METRES = Type.COORDINATE.between(-1e9, 1e9);

    static final List<Column> COLUMNS = Stream.concat(LABELS.stream(), Stream.of(GATEWAY, Status.STATUS, Status.ONLINE))
            .toList();

    private final BiConsumer<String, String> leaveOut;
    private final Vocabulary vocabulary;
    private boolean namesUnknown;

    NodeAttributes(InputFile file, BiConsumer<String, String> leaveOut) {
        this.leaveOut = leaveOut;
        Stream<Column> place = Stream.of(Column.X, Column.Y, Column.LATITUDE, Column.LONGITUDE, HEIGHT);
        vocabulary = new Vocabulary(file, Stream.concat(place, COLUMNS.stream()).toList());
    }

    /** In a table, a position that makes no sense is an error. */
    void readRow(Row row, DraftNode node) {
        if (row.has(Column.X) || row.has(Column.Y)) {
            readMetres(row, node);
        } else if (hasDegrees(row)) {
            readDegrees(row, node);
        }
        readTheRest(row, node);
    }

    /** On a map each owner enters a node's place, so one that makes no sense must not spoil the file. */
    void readValues(Map<String, Excerpt> values, int line, boolean isSelfReported, DraftNode node) {
        namesUnknown |= !isSelfReported;
        Row row = vocabulary.known(values, line);
        if (hasDegrees(row)) {
            try {
                readDegrees(row, node);
            } catch (InputException e) {
                node.atDegrees(Double.NaN, Double.NaN);
            }
        }
        if (row.has(Column.X) && row.has(Column.Y)) {
            readMetres(row, node);
        } else if (row.has(Column.X) || row.has(Column.Y)) {
            leaveOut.accept("position", "with only one of x and y");
        }
        if (row.has(HEIGHT) && !ZERO.matcher(row.text(HEIGHT)).matches()) {
            leaveOut.accept("height", "of nodes, since the network is flat");
        }
        readTheRest(row, node);
    }

    private static boolean hasDegrees(Row row) {
        return row.has(Column.LATITUDE) || row.has(Column.LONGITUDE);
    }

    private static void readMetres(Row row, DraftNode node) {
        node.at(new Position(row.get(Column.X, METRES, "m"), row.get(Column.Y, METRES, "m")));
    }

    private static void readDegrees(Row row, DraftNode node) {
        node.atDegrees(
                row.get(Column.LATITUDE, Type.NUMBER.between(-90, 90), ""),
                row.get(Column.LONGITUDE, Type.NUMBER.between(-180, 180), ""));
    }

    private void readTheRest(Row row, DraftNode node) {
        LABELS.stream().filter(row::has).findFirst().map(row::text).ifPresent(node::label);
        if (row.has(GATEWAY) && Status.isYes(row.text(GATEWAY))) {
            node.gateway();
        }
        if (Status.isDown(row, leaveOut)) {
            node.markOffline();
        }
    }

    void report() {
        if (namesUnknown) {
            vocabulary.report("node attribute", "; known attributes: x, y, lat, lon, label, gateway, status");
        }
    }
}
