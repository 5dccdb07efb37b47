package org.hoplab.mac.contentioncore;

import org.hoplab.api.link.Frame;
import org.hoplab.mac.contentioncore.Signal.Kind;

/**
 * The sender's side of the three-way anycast handshake in section III-A of the D-ORCD paper: the frame, a slot for each
 * candidate's acknowledgement, and the forwarding order. The candidates' side is in the {@link Responder}.
 */
final class Handshake implements Exchange {
    private static final int NOBODY = Integer.MAX_VALUE;

    private final Station station;
    private final Medium medium;

    private boolean isCollecting;
    private int bestRank;
    private boolean orderObeyed;

    Handshake(Station station, Medium medium) {
        this.station = station;
        this.medium = medium;
    }

    /** Whether a frame goes by this handshake. */
    boolean carries(Frame frame) {
        return frame.candidateCount() > 1;
    }

    @Override
    public void begin(Frame frame) {
        isCollecting = false;
        station.send(Kind.ANYCAST, frame.candidate(0), ackSlots(frame) + medium.turn(Kind.ORDER, frame));
    }

    /** T_wait of the paper. */
    private long ackSlots(Frame frame) {
        return frame.candidateCount() * medium.turn(Kind.ANYCAST_ACK, frame);
    }

    @Override
    public void sent(Signal signal) {
        if (signal.kind() == Kind.ANYCAST) {
            isCollecting = true;
            bestRank = NOBODY;
            station.holdMedium(ackSlots(signal.frame()));
            station.startTimer(ackSlots(signal.frame()) + medium.timing().sifs());
        } else if (signal.kind() == Kind.ORDER && orderObeyed) {
            station.delivered(signal.receiver());
        } else if (signal.kind() == Kind.ORDER) {
            station.lost("forwarding-order-lost");
        }
    }

    @Override
    public boolean answered(Signal signal, long delay) {
        if (!isCollecting || signal.kind() != Kind.ANYCAST_ACK) {
            return false;
        }
        bestRank = Math.min(bestRank, signal.frame().rankOf(signal.sender()));
        return true;
    }

    @Override
    public void timeUp(Frame frame) {
        isCollecting = false;
        if (bestRank == NOBODY) {
            station.retry(false);
        } else {
            orderObeyed = false;
            station.send(Kind.ORDER, frame.candidate(bestRank), 0);
        }
    }

    /** The forwarding order was heard. The sender cannot know that; only the ledger is told. */
    void orderObeyed() {
        orderObeyed = true;
    }
}
