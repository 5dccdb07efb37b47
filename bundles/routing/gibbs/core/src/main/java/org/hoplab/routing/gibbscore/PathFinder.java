package org.hoplab.routing.gibbscore;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.discoverycore.Searches;

/** A node's paths to each destination, and the searches that find them. */
final class PathFinder implements Searches.Client {
    private static final int REQUESTS_A_SECOND = 10;

    private final Node node;
    private final Options options;
    private final IntConsumer onChange;
    private final Searches searches;
    private final Flooding flooding;
    private final UsedPaths usedPaths;
    private final SortedMap<Integer, PathSet> pathSets = new TreeMap<>();

    /** Makes a finder that tells {@code onChange} of each destination whose paths have changed. */
    PathFinder(Node node, Options options, LinkCosts costs, IntConsumer onChange) {
        this.node = node;
        this.options = options;
        this.onChange = onChange;
        searches = new Searches(node, REQUESTS_A_SECOND, this);
        usedPaths = new UsedPaths(node);
        flooding = new Flooding(
                node, options, costs, usedPaths, path -> to(path.destination()).add(path));
    }

    PathSet to(int destination) {
        return pathSets.computeIfAbsent(
                destination,
                key -> new PathSet(node, options, searches, key, () -> {
                    onChange.accept(key);
                    searchIfAwaited(key);
                }));
    }

    Flooding flooding() {
        return flooding;
    }

    /** This node has passed a packet on along a path. */
    void used(Path path) {
        if (options.repairs().sharePaths()) {
            usedPaths.add(path);
        }
    }

    void forgetLink(int from, int to) {
        usedPaths.forgetLink(from, to);
        List.copyOf(pathSets.values()).forEach(paths -> paths.removeIf(path -> path.hasLink(from, to)));
    }

    private void searchIfAwaited(int destination) {
        if (node.queue().held().stream().anyMatch(packet -> packet.destination() == destination)) {
            to(destination).needOne();
        }
    }

    @Override
    public void request(int destination, int ttl) {
        flooding.request(
                destination, to(destination).firstHops(), ttl, to(destination).countRequest(ttl));
    }

    @Override
    public void gaveUp(int destination) {
        to(destination).notFound();
        searchIfAwaited(destination);
    }
}
