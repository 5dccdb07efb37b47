package org.hoplab.routing.pathcore;

import org.hoplab.api.link.Packet;
import org.jspecify.annotations.Nullable;

/** Reads the directions that a packet came with, and writes those for its next hop. */
interface Guide {
    /**
     * Returns null if the packet must wait, or has been held or dropped.
     *
     * @param came null at the source, and after a swap
     */
    @Nullable
    Directions direct(Packet packet, @Nullable Directions came);

    /** Whether a packet that came with these directions can go on, although the table has no path. */
    default boolean needsNoTable(Directions came) {
        return false;
    }

    String explain(Packet packet, @Nullable Directions came, Directions written);

    /** The packets that this node could not keep on their source's path. */
    long offPath();
}
