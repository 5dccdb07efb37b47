package org.hoplab.routing.aodv;

import java.util.Comparator;
import java.util.List;
import org.hoplab.api.Scheduler;
import org.hoplab.routing.discoverycore.NodeMap;
import org.jspecify.annotations.Nullable;

/** A node's entries. Expiry needs no timer: each is judged by the clock when it is looked at. */
final class RouteTable {
    private final Scheduler clock;
    private final NodeMap<Entry> entries = new NodeMap<>();

    /** Those that each copy of a request touches, where they take little of the processor's cache. */
    private final NodeMap<Entry> neighbours = new NodeMap<>();

    RouteTable(Scheduler clock) {
        this.clock = clock;
    }

    /** The entry for a destination, made if there is none. */
    Entry entry(int destination) {
        return entries.computeIfAbsent(destination, Entry::new);
    }

    Entry neighbour(int id) {
        Entry known = neighbours.get(id);
        return known != null ? known : neighbours.computeIfAbsent(id, this::entry);
    }

    @Nullable
    Entry valid(int destination) {
        Entry entry = entries.get(destination);
        return entry != null && entry.isValid(clock.now()) ? entry : null;
    }

    /** The freshest sequence number known of a destination, or 0. */
    int sequence(int destination) {
        Entry entry = entries.get(destination);
        return entry == null ? 0 : entry.sequence(clock.now());
    }

    void keepAlive(int destination, long lifetime) {
        Entry entry = entries.get(destination);
        if (entry != null) {
            entry.keepAlive(lifetime, clock.now());
        }
    }

    /** The valid routes through a neighbour, in order of destination. */
    List<Entry> through(int neighbour) {
        long now = clock.now();
        List<Entry> found = entries.valuesThat(entry -> entry.nextHop() == neighbour && entry.isValid(now));
        found.sort(Comparator.comparingInt(entry -> entry.destination));
        return found;
    }
}
