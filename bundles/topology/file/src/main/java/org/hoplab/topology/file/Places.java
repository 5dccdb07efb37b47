package org.hoplab.topology.file;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.world.Position;

/** Brings the positions that a file gives in metres or in degrees to one plane. */
final class Places {
    /** A node may be misplaced beyond both of these from the median position. */
    private static final double FAR_METRES = 100_000;

    private static final double FAR_MEDIAN_DISTANCES = 4;
    private static final Position ORIGIN = new Position(0, 0);

    private Places() {}

    /** The usable positions, by the nodes' indices. Degrees become metres east and north of the median position. */
    static Map<Integer, Position> inMetres(List<DraftNode> nodes, Options.Doubtful far, InputFile file) {
        Map<Integer, Position> planar = new TreeMap<>();
        Map<Integer, Coordinates> geographic = new TreeMap<>();
        IntStream.range(0, nodes.size()).forEach(node -> {
            nodes.get(node).position().ifPresent(position -> planar.put(node, position));
            nodes.get(node).coordinates().ifPresent(place -> geographic.put(node, place));
        });
        int given = geographic.size();
        geographic.values().removeIf(place -> !place.isPlausible());
        file.leaveOut(given - geographic.size(), "position", "at 0, 0 or not on the Earth");
        if (geographic.isEmpty()) {
            warnOfDegrees(planar.values(), file);
            return planar;
        }
        file.leaveOut(planar.size(), "position", "in x and y, since the file has degrees too");
        Coordinates centre = new Coordinates(
                median(geographic.values().stream().mapToDouble(Coordinates::latitude)),
                median(geographic.values().stream().mapToDouble(Coordinates::longitude)));
        Map<Integer, Position> positions = new TreeMap<>();
        geographic.forEach((node, place) -> positions.put(node, place.seenFrom(centre)));
        double limit = Math.max(
                FAR_METRES,
                FAR_MEDIAN_DISTANCES * median(positions.values().stream().mapToDouble(ORIGIN::distanceTo)));
        List<Integer> beyond = positions.entrySet().stream()
                .filter(node -> ORIGIN.distanceTo(node.getValue()) > limit)
                .map(Map.Entry::getKey)
                .toList();
        String distance = "over " + Math.round(limit / 1000) + " km from the median position";
        if (far == Options.Doubtful.DROP) {
            beyond.forEach(positions::remove);
            file.leaveOut(beyond.size(), "position", distance + " (topology.far=keep takes them)");
        } else if (!beyond.isEmpty()) {
            file.warn("'" + nodes.get(beyond.get(0)).name() + "'"
                    + (beyond.size() > 1 ? " and " + (beyond.size() - 1) + " more are " : " is ") + distance
                    + "; if that is a mistake, topology.far=drop leaves such positions out");
        }
        return positions;
    }

    private static void warnOfDegrees(Collection<Position> planar, InputFile file) {
        if (planar.size() > 1) {
            Position first = planar.iterator().next();
            if (Math.abs(first.x()) + Math.abs(first.y()) > 5
                    && planar.stream().allMatch(other -> first.distanceTo(other) < 1)) {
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
