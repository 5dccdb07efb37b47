package org.hoplab.api.world;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The nodes of a network. A node's id is its index here, from 0; its name is what users call it. */
public final class Topology {
    /** The most nodes that a network may have. */
    public static final int MAX_NODES = 100_000;

    private final List<String> names;
    private final List<Position> positions;
    private final List<Link> links;
    private final String whyNoPositions;
    private final Map<String, Integer> ids = new HashMap<>();

    /**
     * Makes a network of named nodes.
     *
     * @param positions one for each node, or none at all
     * @param links the links that the network is known to have, which a radio channel ignores
     */
    public Topology(List<String> names, List<Position> positions, List<Link> links) {
        this(names, positions, links, "the topology has only links");
    }

    private Topology(List<String> names, List<Position> positions, List<Link> links, String whyNoPositions) {
        this.whyNoPositions = whyNoPositions;
        this.names = List.copyOf(names);
        this.positions = List.copyOf(positions);
        this.links = List.copyOf(links);
        names.forEach(name -> ids.putIfAbsent(name, ids.size()));
        if (ids.size() != names.size() || (!positions.isEmpty() && positions.size() != names.size())) {
            throw new IllegalArgumentException("each node needs a name of its own, and all or none a position");
        }
    }

    /** A network whose nodes are named by their ids. */
    public static Topology numbered(List<Position> positions, List<Link> links) {
        return new Topology(
                IntStream.range(0, positions.size()).mapToObj(Integer::toString).toList(), positions, links);
    }

    /** A network without positions, with the {@linkplain #whyNoPositions reason}. */
    public static Topology unplaced(List<String> names, List<Link> links, String why) {
        return new Topology(names, List.of(), links, why);
    }

    public int size() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    public OptionalInt idOf(String name) {
        Integer id = ids.get(name);
        return id == null ? OptionalInt.empty() : OptionalInt.of(id);
    }

    /** Where the nodes start; empty if the network is known only by its links. */
    public List<Position> positions() {
        return positions;
    }

    /** Completes the error "this needs the nodes' positions, and ...". */
    public String whyNoPositions() {
        return whyNoPositions;
    }

    public List<Link> links() {
        return links;
    }
}
