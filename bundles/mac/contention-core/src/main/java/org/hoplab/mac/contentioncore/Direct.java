package org.hoplab.mac.contentioncore;

import org.hoplab.api.link.Frame;
import org.hoplab.mac.contentioncore.Signal.Kind;

/** The exchanges of the standard: a broadcast, or a unicast frame and its acknowledgement, after RTS and CTS if asked. */
final class Direct implements Exchange {
    private enum State {
        SENDING,
        AWAITING_CTS,
        /** The gap between a CTS and the frame. */
        CLEARED,
        AWAITING_ACK
    }

    private final Station station;
    private final Medium medium;
    private State state = State.SENDING;

    Direct(Station station, Medium medium) {
        this.station = station;
        this.medium = medium;
    }

    @Override
    public void begin(Frame frame) {
        state = State.SENDING;
        if (frame.candidateCount() == 0) {
            station.send(Kind.BROADCAST, Frame.EVERYONE, 0);
        } else if (station.asksForBlockAck()) {
            station.send(Kind.BLOCK_REQUEST, frame.candidate(0), medium.turn(Kind.ACK, frame));
        } else if (medium.rules().rts()) {
            station.send(
                    Kind.RTS,
                    frame.candidate(0),
                    medium.turn(Kind.CTS, frame) + medium.turn(Kind.UNICAST, frame) + medium.turn(Kind.ACK, frame));
        } else {
            sendUnicast(frame);
        }
    }

    private void sendUnicast(Frame frame) {
        state = State.SENDING;
        station.send(Kind.UNICAST, frame.candidate(0), medium.turn(Kind.ACK, frame));
    }

    @Override
    public void sent(Signal signal) {
        switch (signal.kind()) {
            case BROADCAST -> station.delivered(Frame.EVERYONE);
            case RTS -> {
                state = State.AWAITING_CTS;
                station.awaitAnswer(Kind.CTS);
            }
            case UNICAST, BLOCK_REQUEST -> {
                state = State.AWAITING_ACK;
                station.awaitAnswer(Kind.ACK);
            }
            default -> {}
        }
    }

    @Override
    public boolean answered(Signal signal, long delay) {
        if (state == State.AWAITING_CTS && signal.kind() == Kind.CTS) {
            state = State.CLEARED;
            station.cleared();
            station.startTimer(delay + medium.timing().sifs());
            return true;
        }
        if (state == State.AWAITING_ACK && signal.kind() == Kind.ACK) {
            station.delivered(signal.sender());
            return true;
        }
        return false;
    }

    @Override
    public void timeUp(Frame frame) {
        if (state == State.CLEARED) {
            sendUnicast(frame);
        } else {
            station.retry(state == State.AWAITING_ACK && medium.rules().rts());
        }
    }
}
