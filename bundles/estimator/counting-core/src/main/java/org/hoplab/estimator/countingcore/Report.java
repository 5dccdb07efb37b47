package org.hoplab.estimator.countingcore;

import org.hoplab.api.link.Message;
import org.hoplab.api.link.NodeMap;

/** What a node has sent, and what it has heard from each neighbour. The counts are totals, so a lost report loses nothing. */
record Report(Counts sent, NodeMap<Counts> heard, Method method) implements Message {
    /** Two counters of two bytes, and in each entry an address. */
    @Override
    public int bytes() {
        return Math.max(method.leastBytes(), 4 + 8 * heard.size());
    }

    @Override
    public boolean needsDataRate() {
        return method.probes();
    }
}
