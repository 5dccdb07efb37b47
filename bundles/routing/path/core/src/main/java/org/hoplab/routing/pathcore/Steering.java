package org.hoplab.routing.pathcore;

import org.hoplab.api.link.Packet;
import org.jspecify.annotations.Nullable;

/** Decides when one flow changes its path. A flow whose path is gone takes the best without asking. */
@FunctionalInterface
public interface Steering {
    /** Asked at the source for each packet: whether the flow now leaves the path that it holds for the best. */
    boolean moves(Packet packet, HopPath held, HopPath best);

    /** Asked before that: the path that the flow is bound to whatever the table says, if any. */
    default @Nullable HopPath bound(Packet packet, HopPath best) {
        return null;
    }
}
