package org.hoplab.routing.gibbscore;

import java.util.HashMap;
import java.util.Map;
import org.hoplab.api.Time;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/** The path along which a node has last passed a packet to each destination. */
final class UsedPaths {
    /** ACTIVE_ROUTE_TIMEOUT of RFC 3561. */
    private static final long LIFETIME = 3 * Time.SECOND;

    private record Use(Path path, long at) {}

    private final Node node;
    private final Map<Integer, Use> byDestination = new HashMap<>();

    UsedPaths(Node node) {
        this.node = node;
    }

    void add(Path path) {
        byDestination.put(path.destination(), new Use(path, node.now()));
    }

    /** From this node on; null unless it was used lately. */
    @Nullable
    Path to(int destination) {
        Use use = byDestination.get(destination);
        return use == null || node.now() - use.at > LIFETIME ? null : use.path.tailAt(node.id());
    }

    void forgetLink(int from, int to) {
        byDestination.values().removeIf(use -> use.path.hasLink(from, to));
    }
}
