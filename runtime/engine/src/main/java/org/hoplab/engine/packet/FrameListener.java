package org.hoplab.engine.packet;

import org.hoplab.api.link.Frame;
import org.hoplab.api.routing.Forwarding;

/** Hears what the nodes put on the air. It must neither throw nor change the run. */
public interface FrameListener {
    /** A router has chosen a packet and its next hops. */
    default void chosen(int node, Forwarding choice) {}

    /** A data or control frame goes on the air, for the first time or again. */
    default void transmitted(Frame frame, long airtime) {}

    /** A frame of the MAC's own, such as an acknowledgement, goes on the air for the sake of another. */
    default void overheadTransmitted(Frame cause, long airtime) {}

    /** A control packet found its node's queue full. */
    default void controlDropped(int node) {}
}
