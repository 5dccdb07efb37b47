package org.hoplab.routing.pathcore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.link.Links;

/** What the neighbours last advertised for one destination, and the paths that this gives over the links to them. */
final class DistanceTable {
    private static final class Offer {
        final Entry entry;
        List<HopPath> extended = List.of();
        double link;

        Offer(Entry entry) {
            this.entry = entry;
        }
    }

    private final int self;
    private final Map<Integer, Offer> offers = new HashMap<>();

    DistanceTable(int self) {
        this.self = self;
    }

    /** Returns whether the entry is news. */
    @SuppressWarnings("ReferenceEquality") // A repeat is the same object.
    boolean put(int neighbour, Entry entry) {
        Offer known = offers.get(neighbour);
        if (known != null && known.entry == entry) {
            return false;
        }
        offers.put(neighbour, new Offer(entry));
        return true;
    }

    /** Lines 4 and 5 of QoS_Update. A path that comes back through this node is refused. */
    List<HopPath> extendOver(Links links) {
        List<HopPath> all = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            Offer offer = offers.get(links.neighbour(i));
            if (offer == null) {
                continue;
            }
            if (offer.link != links.value(i)) {
                offer.link = links.value(i);
                offer.extended = new ArrayList<>();
                for (HopPath path : offer.entry.paths()) {
                    if (!path.visits(self)) {
                        offer.extended.add(path.through(links.neighbour(i), offer.link));
                    }
                }
            }
            all.addAll(offer.extended);
        }
        return all;
    }

    /** Forgets the former neighbours whose entries have no number above this. */
    void forget(Links links, int sequence) {
        offers.entrySet()
                .removeIf(offer -> links.indexOf(offer.getKey()) < 0
                        && offer.getValue().entry.sequence() <= sequence);
    }

    int size() {
        return offers.values().stream()
                .mapToInt(offer -> offer.entry.paths().size())
                .sum();
    }
}
