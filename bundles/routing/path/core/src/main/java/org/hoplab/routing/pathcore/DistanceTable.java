package org.hoplab.routing.pathcore;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.NodeMap;
import org.jspecify.annotations.Nullable;

/** What the neighbours last advertised for one destination, and what they had when the node last chose its paths. */
final class DistanceTable {
    private final int destination;

    private final NodeMap<Entry> latest = new NodeMap<>();
    private Links links = Links.NONE;

    /** By the index of the link. */
    private @Nullable Entry[] inForce = {};

    DistanceTable(int destination) {
        this.destination = destination;
    }

    /** Returns whether the entry is news. */
    @SuppressWarnings("ReferenceEquality") // A repeat is the same object.
    boolean put(int neighbour, Entry entry) {
        return latest.put(neighbour, entry) != entry;
    }

    /** Puts the latest entries in force. A link to the destination is a path, whether or not that has advertised. */
    void takeOver(Links present, Contest contest, int sequence) {
        links = present;
        inForce = inForce.length == links.size() ? inForce : new Entry[links.size()];
        for (int i = 0; i < inForce.length; i++) {
            Entry entry = latest.get(links.neighbour(i));
            if (links.neighbour(i) == destination && (entry == null || entry.size() == 0)) {
                entry = Entry.of(destination, sequence, 0, List.of(contest.origin(sequence)));
            }
            inForce[i] = entry;
        }
    }

    /** Enters the paths that are in force. */
    void enter(Contest contest) {
        for (int i = 0; i < inForce.length; i++) {
            Entry entry = inForce[i];
            if (entry != null) {
                contest.enter(entry, links.neighbour(i), links.value(i));
            }
        }
    }

    /** Forgets the former neighbours whose entries have no number above this. */
    void forget(Links present, int sequence) {
        latest.removeIf(neighbour -> present.indexOf(neighbour) < 0
                && requireNonNull(latest.get(neighbour)).sequence() <= sequence);
    }

    int size() {
        return IntStream.range(0, latest.size())
                .map(i -> latest.value(i).size())
                .sum();
    }
}
