package org.hoplab.mac.dcf;

import org.hoplab.api.link.Frame;

/**
 * One burst on the air: a frame of the layer above, or a part of the exchange around it.
 *
 * @param receiver who it is addressed to; for anycast, the first candidate
 * @param frame the frame that the exchange is about
 * @param sequence that frame's number at its sender, which retransmissions keep
 * @param reservation the duration field: how long the exchange goes on after this signal
 */
record Signal(Kind kind, int sender, int receiver, Frame frame, int sequence, long reservation) {
    enum Kind {
        BROADCAST,
        UNICAST,
        ANYCAST,
        RTS,
        CTS,
        ACK,
        ANYCAST_ACK,
        /** The forwarding order of the anycast handshake. */
        ORDER;

        boolean carriesFrame() {
            return this == BROADCAST || this == UNICAST || this == ANYCAST;
        }
    }

    /** Whether that node has a part in the exchange. */
    boolean isFor(int node) {
        return kind == Kind.ANYCAST ? frame.rankOf(node) >= 0 : receiver == node;
    }

    /** The answer to this signal from a node, which ends {@code after} it. */
    Signal answer(Kind answerKind, int node, long after) {
        return new Signal(answerKind, node, sender, frame, sequence, reservation - after);
    }
}
