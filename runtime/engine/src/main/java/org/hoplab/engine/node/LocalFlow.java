package org.hoplab.engine.node;

import org.hoplab.api.routing.Demand;

/** A flow as the node at its source knows it. */
public interface LocalFlow {
    /** False once the flow has stopped. */
    boolean isOpen();

    Demand demand();

    /** Whether a routing has refused it, which is final. */
    default boolean isRejected() {
        return false;
    }

    /** The node's queue has room, which a saturated flow may fill after this delay. */
    default void refill(long delay) {}
}
