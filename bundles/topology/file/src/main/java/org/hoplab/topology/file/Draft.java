package org.hoplab.topology.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;

/** A network while its file is being read, and the count of what is left out of it. */
final class Draft {
    private record Cause(String noun, String why) {}

    private final InputFile file;
    private final Map<String, Integer> ids = new LinkedHashMap<>();
    private final Places places;
    private final Map<Direction, Quality> qualities = new LinkedHashMap<>();
    private final Map<Cause, Integer> omitted = new LinkedHashMap<>();
    private boolean mirrored;

    Draft(InputFile file) {
        this.file = file;
        places = new Places(file);
    }

    InputFile file() {
        return file;
    }

    Places places() {
        return places;
    }

    boolean has(String name) {
        return ids.containsKey(name);
    }

    /** A node's id. They count in order of first appearance. */
    int node(String name, int line) {
        int id = ids.computeIfAbsent(name, key -> ids.size());
        if (id >= Topology.MAX_NODES) {
            throw file.error(line, "more than the limit of " + Topology.MAX_NODES + " nodes");
        }
        return id;
    }

    /** Adds a node of a map's list, unless it is there already. */
    void listNode(String name, Row attributes) {
        if (has(name)) {
            leaveOut("node record", "with the id of an earlier one");
        } else {
            places.noteIfUsable(node(name, attributes.line()), attributes);
        }
    }

    /** The direction between two nodes, which are added if they are new; empty for a link from a node to itself. */
    Optional<Direction> direction(String source, String target, int line) {
        Direction direction = new Direction(node(source, line), node(target, line));
        if (source.equals(target)) {
            leaveOut("link", "from a node to itself");
            return Optional.empty();
        }
        return Optional.of(direction);
    }

    Optional<Quality> qualityOf(Direction direction) {
        return Optional.ofNullable(qualities.get(direction));
    }

    void addOneWay(Direction direction, Quality quality) {
        if (qualities.containsKey(direction)) {
            leaveOut("link", "between nodes that already have one; the best quality of each direction counts");
        }
        qualities.merge(direction, quality, Quality::better);
    }

    void addBothWays(Direction direction, Quality forward, Quality backward) {
        addOneWay(direction, forward);
        qualities.merge(direction.reversed(), backward, Quality::better);
    }

    /** Lets each direction stand for its reverse too, unless the file speaks of that. */
    void mirror() {
        mirrored = true;
    }

    /** Counts one thing; {@code why} completes "left out 3 links ...". */
    void leaveOut(String noun, String why) {
        omitted.merge(new Cause(noun, why), 1, Integer::sum);
    }

    Network finish() {
        List<Link> links = new ArrayList<>();
        qualities.forEach((direction, quality) -> {
            if (quality.delivery() == 0) {
                leaveOut("link", "with p = 0");
                return;
            }
            links.add(new Link(direction.from(), direction.to(), quality.delivery(), quality.bandwidth()));
            if (mirrored && !qualities.containsKey(direction.reversed())) {
                links.add(new Link(direction.to(), direction.from(), quality.delivery(), quality.bandwidth()));
            }
        });
        omitted.forEach((cause, count) -> file.leaveOut(count, cause.noun(), cause.why()));
        ids.keySet().stream()
                .filter(name -> name.endsWith(".0") && has(name.substring(0, name.length() - 2)))
                .findFirst()
                .ifPresent(name -> file.warn("'" + name + "' and '" + name.substring(0, name.length() - 2)
                        + "' are two nodes, since names stay as typed"));
        return new Network(file, List.copyOf(ids.keySet()), places.inMetres(), links);
    }
}
