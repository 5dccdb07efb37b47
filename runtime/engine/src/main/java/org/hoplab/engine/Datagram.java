package org.hoplab.engine;

import org.jspecify.annotations.Nullable;

/** A packet as it was generated, and what has become of it. Its copies at the nodes are {@link Copy}s. */
final class Datagram {
    final long id;
    final FlowSource flow;
    final long createdAt;

    /** Whether it was generated after the warm-up. */
    final boolean measured;

    /** The copies in queues, or between two of them. */
    int copies = 1;

    boolean delivered;

    /** Whether it has waited for a new routing to find its routes; see {@link Shelter}. */
    boolean sheltered;

    /** Why it counts as dropped if its last copy ends undelivered. */
    @Nullable
    String dropReason;

    Datagram(long id, FlowSource flow, long createdAt, boolean measured) {
        this.id = id;
        this.flow = flow;
        this.createdAt = createdAt;
        this.measured = measured;
    }
}
