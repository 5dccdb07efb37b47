package org.hoplab.routing.staracore;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.link.Message;
import org.hoplab.routing.distancecore.Distance;

/** A node's broadcast: all that it knows, or what has changed. */
record Advertisement(List<Entry> entries) implements Message {
    /**
     * What a node says of one destination.
     *
     * @param wanted the sequence number that it, or a node behind it, needs for a new route
     * @param delays its mean delay D in each state, in seconds; none with end-to-end measurement or without a route
     */
    record Entry(Distance distance, int wanted, Delays delays) {
        /** Whether the sender waits for a newer sequence number than it has. */
        boolean isRequest() {
            return wanted > distance.sequence();
        }

        /** The destination and the sequence number take two bytes each, the hops and the request one, a weakness above 0 two, and a delay four. */
        int bytes() {
            return 6 + (distance.isReachable() && Length.weakness(distance.hops()) > 0 ? 2 : 0) + 4 * delays.states();
        }
    }

    private static final int MOST_BYTES = 1400;

    Advertisement {
        entries = List.copyOf(entries);
    }

    /** As few as it takes for each to fit into a frame. */
    static List<Advertisement> of(List<Entry> entries) {
        List<Advertisement> parts = new ArrayList<>();
        int perFrame =
                MOST_BYTES / entries.stream().mapToInt(Entry::bytes).max().orElse(1);
        for (int from = 0; from < entries.size(); from += perFrame) {
            parts.add(new Advertisement(entries.subList(from, Math.min(from + perFrame, entries.size()))));
        }
        return parts;
    }

    @Override
    public int bytes() {
        int bytes = 0;
        for (Entry entry : entries) {
            bytes += entry.bytes();
        }
        return bytes;
    }
}
