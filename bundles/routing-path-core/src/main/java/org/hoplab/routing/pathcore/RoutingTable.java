package org.hoplab.routing.pathcore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/**
 * A node's paths to one destination: those that no other dominates, and those that packets are using. A path stays for
 * a few sequence numbers, so the first to bring a new number displaces none that is better.
 */
final class RoutingTable implements Topic {
    /** After bad news, paths with a sequence number up to this one may have at most so many hops, for a time. */
    private record Ceiling(int sequence, int hops, long until) {}

    /** A path that has left the table. Packets may still come for it, from nodes that have not heard so. */
    private record Retired(HopPath path, long since) {}

    private final Node node;
    private final PathOptions options;
    private final Weight none;
    private final int destination;
    private final DistanceTable distances;
    private final Map<Long, Long> usedAt = new HashMap<>();
    private final Map<Long, Retired> retired = new LinkedHashMap<>();
    private List<HopPath> candidates = List.of();
    private List<HopPath> paths = List.of();
    private Ceiling ceiling = new Ceiling(0, 0, Long.MIN_VALUE);
    private int sequence;
    private int requested;
    private boolean hasNewNumber;
    private long settledAt = Long.MAX_VALUE;
    private Entry announced;
    private @Nullable Entry entry;

    RoutingTable(Node node, PathOptions options, Weight none, int destination) {
        this.node = node;
        this.options = options;
        this.none = none;
        this.destination = destination;
        distances = new DistanceTable(node.id());
        announced = Entry.of(destination, 0, 0, paths);
    }

    /** Takes a neighbour's entry, and returns whether it is news. */
    boolean hear(int neighbour, Entry heard) {
        hasNewNumber |= heard.sequence() > sequence;
        sequence = Math.max(sequence, heard.sequence());
        request(heard.requested());
        return distances.put(neighbour, heard);
    }

    /** Asks the destination for at least this sequence number. Returns whether nobody had. */
    boolean request(int number) {
        boolean isNew = number > requested;
        requested = Math.max(requested, number);
        hasNewNumber |= isNew;
        return isNew;
    }

    /** At the destination: starts a new sequence number. */
    void issue() {
        sequence = Math.max(sequence + 1, requested);
        hasNewNumber = true;
    }

    /** Works the table out again, and says how it differs from what the neighbours know, if it has changed. */
    Optional<Change> update(Links links) {
        List<HopPath> before = paths;
        usedAt.values().removeIf(time -> node.now() - time > options.advertiseInterval());
        if (destination == node.id()) {
            paths = sequence == 0 ? List.of() : List.of(new HopPath(none, sequence));
        } else {
            choose(links);
        }
        boolean same = !hasNewNumber
                && matches(
                        before,
                        (old, now) ->
                                old.sequence() == now.sequence() && old.weight().equals(now.weight()));
        if (same) {
            return Optional.empty();
        }
        hasNewNumber = false;
        entry = null;
        return Optional.of(change());
    }

    private void choose(Links links) {
        if (hasNewNumber) {
            distances.forget(links, sequence - options.missedUpdates());
        }
        candidates = distances.extendOver(links);
        if (links.to(destination) > 0 && candidates.stream().noneMatch(path -> path.hops() == 1)) {
            candidates.add(new HopPath(none, sequence).through(destination, links.to(destination)));
        }
        candidates.sort(HopPath.ORDER);
        if (!paths.isEmpty() && node.now() >= ceiling.until() && isBadNews(paths.get(0))) {
            int longest = paths.stream().mapToInt(HopPath::hops).max().orElseThrow();
            ceiling = new Ceiling(sequence, longest + 2, node.now() + options.settlingTime());
        }
        retire(links);
        paths = prune();
        paths.forEach(path -> retired.remove(path.label()));
        if (!paths.isEmpty() && settledAt == Long.MAX_VALUE) {
            unsettle();
        }
    }

    private void retire(Links links) {
        if (isWanted() || !usedAt.isEmpty()) {
            paths.forEach(path -> retired.put(path.label(), new Retired(path, node.now())));
        }
        retired.values()
                .removeIf(old -> (node.now() - old.since() > options.advertiseInterval()
                                && !usedAt.containsKey(old.path().label()))
                        || links.to(old.path().next()) == 0);
    }

    /**
     * When the best path breaks or worsens, the neighbours still offer it by ever longer detours, with its old weight.
     * The ceiling ends that search, as the sequence number ends counting to infinity.
     */
    private boolean isBadNews(HopPath best) {
        double length = best.weight().length();
        for (HopPath path : candidates) {
            if (path.weight().length() > length * (1 + options.threshold())) {
                break;
            }
            if (path.hops() <= best.hops() || (float) path.weight().length() < (float) length) {
                return false;
            }
        }
        return true;
    }

    /** Lines 6 to 12 of QoS_Update. A path can only be pruned by one before it in the order, so the tables converge. */
    private List<HopPath> prune() {
        List<HopPath> kept = new ArrayList<>();
        int undominated = 0;
        for (HopPath path : candidates) {
            if (undominated < options.maxPaths() && isCredible(path) && !isDominated(path, kept)) {
                kept.add(path);
                undominated++;
            } else if (!usedAt.isEmpty() && usedAt.containsKey(path.label())) {
                kept.add(path);
            }
        }
        return List.copyOf(kept);
    }

    private boolean isCredible(HopPath path) {
        boolean isStale = path.sequence() <= sequence - options.missedUpdates() && path.hops() > 1;
        boolean isDetour =
                node.now() < ceiling.until() && path.sequence() <= ceiling.sequence() && path.hops() > ceiling.hops();
        return !isStale && !isDetour;
    }

    private static boolean isDominated(HopPath path, List<HopPath> by) {
        for (HopPath other : by) {
            if (other.weight().dominates(path.weight())) {
                return true;
            }
        }
        return false;
    }

    private Change change() {
        if (announced.paths().isEmpty() != paths.isEmpty()
                || announced.requested() != requested
                || announced.paths().stream()
                        .anyMatch(path -> usedAt.containsKey(path.label()) && onOffer(path) == null)) {
            return Change.VITAL;
        }
        boolean alike = announced.sequence() == sequence
                && matches(
                        announced.paths(),
                        (old, now) -> !options.isSignificant(
                                old.weight().cost(), now.weight().cost()));
        return alike ? Change.SLIGHT : Change.SIGNIFICANT;
    }

    /** Whether the table has these paths in this order, each like its earlier self. */
    private boolean matches(List<HopPath> earlier, BiPredicate<HopPath, HopPath> alike) {
        boolean matches = earlier.size() == paths.size();
        for (int i = 0; matches && i < paths.size(); i++) {
            matches = earlier.get(i).label() == paths.get(i).label() && alike.test(earlier.get(i), paths.get(i));
        }
        return matches;
    }

    /** Whether the ceiling has run out since the last time, so that the table must be worked out again. */
    boolean liftCeiling() {
        boolean due = ceiling.hops() > 0 && node.now() >= ceiling.until();
        if (due) {
            ceiling = new Ceiling(0, 0, Long.MIN_VALUE);
        }
        return due;
    }

    @Nullable
    HopPath best() {
        return paths.isEmpty() ? null : paths.get(0);
    }

    /** A path as it is now. One that was only pruned further on comes back with use, so it gets some time to do so. */
    @Nullable
    HopPath find(HopPath earlier) {
        HopPath path = onOffer(earlier);
        Retired old = path == null ? retired.get(earlier.label()) : null;
        return old != null && (options.pinFlows() || node.now() - old.since() < options.settlingTime())
                ? old.path()
                : path;
    }

    private @Nullable HopPath onOffer(HopPath earlier) {
        return first(candidates, path -> path.label() == earlier.label());
    }

    /** The path that the sender meant; while tables change, else the best through the same hops, else the best. */
    @Nullable
    HopPath following(RoutingField field) {
        HopPath path = known(field::identifies);
        path = path != null ? path : first(paths, field::agreesWith);
        return path != null ? path : best();
    }

    /** The path that this node wrote a routing field for. */
    @Nullable
    HopPath written(RoutingField field, int next) {
        return known(path -> path.next() == next && field.identifies(path.rest()));
    }

    private @Nullable HopPath known(Predicate<HopPath> test) {
        HopPath path = first(candidates, test);
        return path != null
                ? path
                : first(retired.values().stream().map(Retired::path).toList(), test);
    }

    private static @Nullable HopPath first(List<HopPath> among, Predicate<HopPath> test) {
        for (HopPath path : among) {
            if (test.test(path)) {
                return path;
            }
        }
        return null;
    }

    /** Keeps a path in the table for a while, however it ranks. Returns whether it has to be put back. */
    boolean use(HopPath path) {
        return usedAt.put(path.label(), node.now()) == null && !paths.contains(path);
    }

    boolean isSettled() {
        return node.now() >= settledAt;
    }

    void unsettle() {
        settledAt = node.now() + options.settlingTime();
    }

    int destination() {
        return destination;
    }

    int sequence() {
        return sequence;
    }

    /** Whether a source has asked for a newer number than is known here. */
    boolean isOutdated() {
        return requested > sequence;
    }

    int size() {
        return destination == node.id() ? 0 : paths.size();
    }

    int distanceTableSize() {
        return destination == node.id() ? 0 : distances.size();
    }

    @Override
    public boolean isWanted() {
        return requested > 0;
    }

    Entry entry() {
        if (entry == null) {
            entry = Entry.of(destination, sequence, requested, paths);
        }
        return entry;
    }

    @Override
    public Message announce() {
        announced = entry();
        return announced;
    }
}
