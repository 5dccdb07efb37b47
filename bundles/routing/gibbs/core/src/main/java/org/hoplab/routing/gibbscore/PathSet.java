package org.hoplab.routing.gibbscore;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.discoverycore.Ring;
import org.hoplab.routing.discoverycore.Searches;
import org.jspecify.annotations.Nullable;

/** A node's paths to one destination, shortest first: each was found without the first links of the others. */
final class PathSet {
    /** Keeps the floods in proportion to the traffic that gains from them. */
    private static final int PACKETS_FOR_A_SEARCH = 25;

    private static final long AFTER_A_BREAK = Time.SECOND;
    private static final long FIRST_RETRY = 5 * Time.SECOND;
    private static final long LAST_RETRY = 80 * Time.SECOND;

    private final Node node;
    private final Options options;
    private final Searches searches;
    private final int destination;
    private final Runnable onChange;
    private final Timer nextSearch;
    private List<Path> paths = List.of();
    private int lastHops;
    private int wideRequests;
    private long rest;
    private long packetsSinceChange;

    PathSet(Node node, Options options, Searches searches, int destination, Runnable onChange) {
        this.node = node;
        this.options = options;
        this.searches = searches;
        this.destination = destination;
        this.onChange = onChange;
        nextSearch = node.timer(this::searchForAnother);
    }

    List<Path> all() {
        return paths;
    }

    @Nullable
    Path shortest() {
        return paths.isEmpty() ? null : paths.get(0);
    }

    List<Integer> firstHops() {
        return paths.stream().map(Path::firstHop).toList();
    }

    /** A packet waits for a path. */
    void needOne() {
        if (paths.isEmpty() && !searches.isRunning(destination)) {
            searches.start(destination, options.ring().search(lastHops));
        }
    }

    /** A flow has sent a packet, and would like a choice. */
    void wantMore() {
        if (++packetsSinceChange >= PACKETS_FOR_A_SEARCH
                && !paths.isEmpty()
                && paths.size() < options.paths()
                && !nextSearch.isRunning()
                && !searches.isRunning(destination)) {
            nextSearch.start(rest + node.random().timeBelow(rest));
        }
    }

    private void searchForAnother() {
        Ring ring = options.ring();
        searches.start(
                destination,
                IntStream.of(Math.min(lastHops + ring.ttlIncrement(), ring.diameter()), ring.diameter())
                        .distinct()
                        .mapToObj(ring::within)
                        .toList());
    }

    /** A request goes out. Returns how many to the whole network have gone before it in this search for a first path. */
    int countRequest(int ttl) {
        return paths.isEmpty() && ttl >= options.ring().diameter() ? wideRequests++ : 0;
    }

    /** There may be no further path, so the searches for one become rarer. */
    void notFound() {
        wideRequests = 0;
        rest = Math.max(FIRST_RETRY, Math.min(2 * rest, LAST_RETRY));
    }

    void add(Path path) {
        if (paths.size() < options.paths() && !firstHops().contains(path.firstHop())) {
            lastHops = path.hops();
            change(
                    Stream.concat(paths.stream(), Stream.of(path))
                            .sorted(Comparator.comparingDouble(Path::cost))
                            .toList(),
                    2 * options.ring().nodeTraversal());
        }
    }

    void removeIf(Predicate<Path> isBroken) {
        if (paths.stream().anyMatch(isBroken)) {
            change(paths.stream().filter(isBroken.negate()).toList(), AFTER_A_BREAK);
        }
    }

    private void change(List<Path> changed, long newRest) {
        paths = changed;
        rest = newRest;
        wideRequests = 0;
        packetsSinceChange = 0;
        searches.stop(destination);
        nextSearch.cancel();
        onChange.run();
    }
}
