package org.hoplab.engine.packet;

/** Hears from the {@link Ledger} what becomes of data packets. It must neither throw nor change the run. */
public interface PacketListener {
    default void generated(PacketCopy copy) {}

    /**
     * A node has taken a packet from a neighbour.
     *
     * @param duplicate whether a node had taken it from that neighbour before
     */
    default void received(PacketCopy copy, boolean duplicate) {}

    /** The first copy has come to the destination. */
    default void delivered(PacketCopy copy) {}

    /** The last copy has ended, and none was delivered. */
    default void dropped(PacketCopy copy, String reason) {}

    /** The source no longer has the packet, whether it was passed on or dropped. */
    default void leftSource(PacketCopy copy) {}

    /** A queue that has not been empty since {@code busySince} has no room. */
    default void overflowed(PacketCopy copy, long busySince) {}
}
