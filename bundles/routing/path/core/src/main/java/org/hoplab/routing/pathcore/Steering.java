package org.hoplab.routing.pathcore;

import org.hoplab.api.link.Packet;

/** Decides when one flow changes its path. A flow whose path is gone takes the best without asking. */
@FunctionalInterface
public interface Steering {
    /** Asked at the source for each packet: whether the flow now leaves the path that it holds for the best. */
    boolean moves(Packet packet, HopPath held, HopPath best);
}
