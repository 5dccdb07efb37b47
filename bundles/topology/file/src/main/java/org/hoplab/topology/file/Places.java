package org.hoplab.topology.file;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.hoplab.api.InputException;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Type;
import org.hoplab.api.world.Position;

/** Where a file says that its nodes are, in metres or in degrees. */
final class Places {
    static final Column X = Column.named("x", "pos_x", "easting");
    static final Column Y = Column.named("y", "pos_y", "northing");
    static final Column LATITUDE = Column.named("latitude", "lat");
    static final Column LONGITUDE = Column.named("longitude", "lon", "lng", "long");

    private static final Type<Double> METRES = Type.COORDINATE.between(-1e9, 1e9);

    /** A node is taken to be misplaced beyond both of these from the median position. */
    private static final double FAR_METRES = 100_000;

    private static final double FAR_MEDIAN_DISTANCES = 4;

    private final InputFile file;
    private final Map<Integer, Position> planar = new TreeMap<>();
    private final Map<Integer, Coordinates> geographic = new TreeMap<>();
    private boolean xyAreDegrees;
    private int unusable;

    Places(InputFile file) {
        this.file = file;
    }

    /** From now on x is the latitude and y the longitude. */
    void takeXyAsDegrees() {
        xyAreDegrees = true;
    }

    void noteMetres(int node, Row row) {
        planar.put(node, new Position(row.get(X, METRES, "m"), row.get(Y, METRES, "m")));
    }

    void noteDegrees(int node, Row row) {
        noteDegrees(node, row, LATITUDE, LONGITUDE);
    }

    private void noteDegrees(int node, Row row, Column latitude, Column longitude) {
        Coordinates place = new Coordinates(
                row.get(latitude, Type.NUMBER.between(-90, 90), ""),
                row.get(longitude, Type.NUMBER.between(-180, 180), ""));
        if (place.isPlausible()) {
            geographic.put(node, place);
        } else {
            unusable++;
        }
    }

    /** On a map each owner enters a node's place, so one that makes no sense must not spoil the file. */
    void noteIfUsable(int node, Row row) {
        try {
            if (row.has(LATITUDE) || row.has(LONGITUDE)) {
                noteDegrees(node, row);
            } else if (xyAreDegrees && (row.has(X) || row.has(Y))) {
                noteDegrees(node, row, X, Y);
            }
        } catch (InputException e) {
            unusable++;
        }
        if (!xyAreDegrees && row.has(X) && row.has(Y)) {
            noteMetres(node, row);
        }
    }

    /** The usable positions by node. Degrees become metres east and north of the median position. */
    Map<Integer, Position> inMetres() {
        file.leaveOut(unusable, "position", "at 0, 0 or not on the Earth");
        if (geographic.isEmpty()) {
            warnOfDegrees();
            return planar;
        }
        Coordinates centre = new Coordinates(
                median(geographic.values().stream().mapToDouble(Coordinates::latitude)),
                median(geographic.values().stream().mapToDouble(Coordinates::longitude)));
        Map<Integer, Position> positions = new TreeMap<>();
        geographic.forEach((node, place) -> positions.put(node, place.seenFrom(centre)));
        Position origin = new Position(0, 0);
        double far = Math.max(
                FAR_METRES,
                FAR_MEDIAN_DISTANCES * median(positions.values().stream().mapToDouble(origin::distanceTo)));
        positions.values().removeIf(position -> origin.distanceTo(position) > far);
        file.leaveOut(
                geographic.size() - positions.size(),
                "position",
                "over " + Math.round(far / 1000) + " km from the median position");
        return positions;
    }

    private void warnOfDegrees() {
        if (planar.size() > 1) {
            Position first = planar.values().iterator().next();
            if (Math.abs(first.x()) + Math.abs(first.y()) > 5
                    && planar.values().stream().allMatch(other -> first.distanceTo(other) < 1)) {
                file.warn(
                        "x and y are read as metres, so all nodes are within 1 m; if they are degrees, call them lat and lon");
            }
        }
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
