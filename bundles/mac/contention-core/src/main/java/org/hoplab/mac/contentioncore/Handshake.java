package org.hoplab.mac.contentioncore;

import java.util.HashSet;
import java.util.Set;
import org.hoplab.api.link.Frame;
import org.hoplab.mac.contentioncore.Signal.Kind;

/**
 * The sender's side of the three-way anycast handshake in section III-A of the D-ORCD paper: the frame, a slot for each
 * candidate's acknowledgement, and the forwarding order. The candidates' side is in the {@link Responder}.
 *
 * <p>The confirmed order is our addition. It is acknowledged and repeated as a unicast frame is. If it is never
 * acknowledged, the attempt has failed and the sender still has the packet.
 */
final class Handshake implements Exchange {
    private enum State {
        SENDING,
        COLLECTING,
        /** From the first order that is to be confirmed, through the backoffs between its repeats. */
        ORDERING
    }

    private static final int NOBODY = Integer.MAX_VALUE;

    private final Station station;
    private final Medium medium;

    /** The relays that have taken the frame. Each knows that of itself; the sender does not. */
    private final Set<Integer> takers = new HashSet<>();

    private State state = State.SENDING;
    private int bestRank;
    private int orders;

    Handshake(Station station, Medium medium) {
        this.station = station;
        this.medium = medium;
    }

    /** Whether a frame goes by this handshake. */
    boolean carries(Frame frame) {
        return frame.isAnycast();
    }

    /** The station is done with its frame. */
    void reset() {
        state = State.SENDING;
        takers.clear();
    }

    @Override
    public void begin(Frame frame) {
        if (state == State.ORDERING) {
            order(frame);
        } else {
            station.send(
                    Kind.ANYCAST,
                    frame.candidate(0),
                    ackSlots(frame) + medium.turn(Kind.ORDER, frame) + confirmation(frame));
        }
    }

    /** T_wait of the paper. */
    private long ackSlots(Frame frame) {
        return frame.candidateCount() * medium.turn(Kind.ANYCAST_ACK, frame);
    }

    private long confirmation(Frame frame) {
        return frame.isOrderConfirmed() ? medium.turn(Kind.ACK, frame) : 0;
    }

    private void order(Frame frame) {
        orders++;
        station.send(Kind.ORDER, frame.candidate(bestRank), confirmation(frame));
    }

    @Override
    public void sent(Signal signal) {
        if (signal.kind() == Kind.ANYCAST) {
            state = State.COLLECTING;
            bestRank = NOBODY;
            station.holdMedium(ackSlots(signal.frame()));
            station.startTimer(ackSlots(signal.frame()) + medium.timing().sifs());
        } else if (signal.kind() == Kind.ORDER) {
            orderSent(signal);
        }
    }

    /** An unconfirmed order ends the exchange either way. Only the ledger is told whether it was heard. */
    private void orderSent(Signal order) {
        if (state == State.ORDERING) {
            station.awaitAnswer(Kind.ACK);
        } else if (takers.isEmpty()) {
            station.lost("forwarding-order-lost");
        } else {
            station.delivered(order.receiver());
        }
    }

    @Override
    public boolean answered(Signal signal, long delay) {
        if (state == State.COLLECTING && signal.kind() == Kind.ANYCAST_ACK) {
            bestRank = Math.min(bestRank, signal.frame().rankOf(signal.sender()));
            return true;
        }
        if (state == State.ORDERING && signal.kind() == Kind.ACK) {
            station.delivered(signal.sender());
            return true;
        }
        return false;
    }

    @Override
    public void timeUp(Frame frame) {
        if (state == State.COLLECTING && bestRank != NOBODY) {
            state = frame.isOrderConfirmed() ? State.ORDERING : State.SENDING;
            orders = 0;
            station.resetWindow();
            order(frame);
        } else if (state == State.ORDERING && orders < medium.rules().orderLimit()) {
            station.contendAgain();
        } else {
            state = State.SENDING;
            station.retry(false);
        }
    }

    /** A relay has heard the order. Returns whether that is news to it: an order is repeated if its answer is lost. */
    boolean obeyedBy(int relay) {
        return takers.add(relay);
    }
}
