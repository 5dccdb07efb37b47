package org.hoplab.routing.aodv;

import java.util.Comparator;
import java.util.List;
import org.hoplab.api.Scheduler;
import org.hoplab.routing.discoverycore.NodeHash;
import org.jspecify.annotations.Nullable;

/** A node's entries. Expiry needs no timer: each is judged by the clock when it is looked at. */
final class RouteTable {
    private final Scheduler clock;
    private final NodeHash<Entry> entries = new NodeHash<>();

    private final DirectRoutes direct = new DirectRoutes();

    RouteTable(Scheduler clock) {
        this.clock = clock;
    }

    /** The entry for a destination, made if there is none. */
    Entry entry(int destination) {
        return whole(entries.computeIfAbsent(destination, Entry::new));
    }

    private @Nullable Entry find(int destination) {
        Entry entry = entries.get(destination);
        return entry == null ? null : whole(entry);
    }

    private Entry whole(Entry entry) {
        if (entry.isLent()) {
            direct.giveBack(entry);
        }
        return entry;
    }

    /** A neighbour was heard. Returns whether it had no valid route until now. */
    boolean heard(int neighbour, long lifetime) {
        long now = clock.now();
        if (direct.prolong(neighbour, lifetime, now)) {
            return false;
        }
        Entry entry = entry(neighbour);
        boolean hadRoute = entry.isValid(now);
        entry.heardDirectly(lifetime, now);
        direct.borrow(entry);
        return !hadRoute;
    }

    @Nullable
    Entry valid(int destination) {
        Entry entry = find(destination);
        return entry != null && entry.isValid(clock.now()) ? entry : null;
    }

    /** The freshest sequence number known of a destination, or 0. */
    int sequence(int destination) {
        Entry entry = find(destination);
        return entry == null ? 0 : entry.sequence(clock.now());
    }

    void keepAlive(int destination, long lifetime) {
        Entry entry = find(destination);
        if (entry != null) {
            entry.keepAlive(lifetime, clock.now());
        }
    }

    /** The valid routes through a neighbour, in order of destination. */
    List<Entry> through(int neighbour) {
        long now = clock.now();
        List<Entry> found = entries.valuesThat(
                entry -> entry.nextHop() == neighbour && whole(entry).isValid(now));
        found.sort(Comparator.comparingInt(entry -> entry.destination));
        return found;
    }
}
