package org.hoplab.mac.contentioncore;

import org.hoplab.api.link.Frame;

/**
 * One burst on the air: a frame of the layer above, or a part of the exchange around it.
 *
 * @param receiver who it is addressed to; for anycast, the first candidate
 * @param frame the frame that the exchange is about
 * @param sequence that frame's number at its sender, which retransmissions keep
 * @param reservation the duration field: how long the exchange goes on after this signal
 */
public record Signal(Kind kind, int sender, int receiver, Frame frame, int sequence, long reservation) {
    /** UDP 8, IP 20, LLC 8, MAC header 24 and checksum 4. */
    public static final int DATA_OVERHEAD_BYTES = 64;

    public static final int RTS_BYTES = 20;

    /** A CTS is as long. */
    public static final int ACK_BYTES = 14;

    private static final int ANYCAST_ACK_BYTES = 24;
    private static final int ORDER_BYTES = 20;
    private static final int BLOCK_REQUEST_BYTES = 24;
    private static final int ADDRESS_BYTES = 6;

    /** The part that a signal plays in its exchange. */
    public enum Kind {
        BROADCAST,
        UNICAST,
        ANYCAST,
        RTS,
        CTS,
        ACK,
        ANYCAST_ACK,
        /** Asks for a block acknowledgement that did not come. That is an {@link #ACK} of another length. */
        BLOCK_REQUEST,
        /** The forwarding order of the anycast handshake. */
        ORDER;

        public boolean carriesFrame() {
            return this == BROADCAST || this == UNICAST || this == ANYCAST;
        }

        /** Its length in the exchange of a frame, from the MAC header to the checksum. */
        public int bytes(Frame frame) {
            return bytes(frame.bytes(), frame.candidateCount());
        }

        int bytes(int content, int candidates) {
            return switch (this) {
                case BROADCAST, UNICAST -> content + DATA_OVERHEAD_BYTES;
                case ANYCAST -> content + DATA_OVERHEAD_BYTES + ADDRESS_BYTES * candidates;
                case RTS -> RTS_BYTES;
                case BLOCK_REQUEST -> BLOCK_REQUEST_BYTES;
                case CTS, ACK -> ACK_BYTES;
                case ANYCAST_ACK -> ANYCAST_ACK_BYTES;
                case ORDER -> ORDER_BYTES;
            };
        }
    }

    /** Whether that node has a part in the exchange. */
    public boolean isFor(int node) {
        return kind == Kind.ANYCAST ? frame.rankOf(node) >= 0 : receiver == node;
    }

    /** The same signal with another frame of an aggregate. */
    public Signal about(Frame subframe, int number) {
        return new Signal(kind, sender, receiver, subframe, number, reservation);
    }

    /** The answer to this signal from a node, which ends {@code after} it. */
    Signal answer(Kind answerKind, int node, long after) {
        return new Signal(answerKind, node, sender, frame, sequence, reservation - after);
    }
}
