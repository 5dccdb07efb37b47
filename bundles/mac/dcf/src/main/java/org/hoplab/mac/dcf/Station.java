package org.hoplab.mac.dcf;

import static java.util.Objects.requireNonNull;

import org.hoplab.api.Timer;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.mac.dcf.Signal.Kind;
import org.jspecify.annotations.Nullable;

/** One node's side of the exchanges that it starts. Answering other nodes is the {@link Responder}'s job. */
final class Station {
    private enum State {
        CONTENDING,
        SENDING,
        AWAITING_CTS,
        AWAITING_ACK,
        COLLECTING_ACKS,
        /** The gap between a CTS and the frame. */
        CLEARED
    }

    private static final int NOBODY = Integer.MAX_VALUE;

    private final int id;
    private final LinkLayer nodes;
    private final Profile profile;
    private final Medium medium;
    private final Backoff backoff;
    private final Responder responder;
    private final Timer timer;

    private State state = State.CONTENDING;
    private @Nullable Frame frame;
    private int sequence;
    private int window;
    private int shortRetries;
    private int longRetries;
    private boolean isRetry;
    private int bestRank;
    private boolean orderObeyed;

    Station(int id, LinkLayer nodes, Profile profile, Medium medium) {
        this.id = id;
        this.nodes = nodes;
        this.profile = profile;
        this.medium = medium;
        backoff = new Backoff(nodes, nodes.random(id), this::access);
        responder = new Responder(id, nodes, profile, medium, backoff);
        timer = nodes.timer(this::timeUp);
        window = profile.cwMin();
    }

    Backoff backoff() {
        return backoff;
    }

    void wake() {
        if (state == State.CONTENDING) {
            backoff.request(window);
        }
    }

    /** The medium is ours. Only now is a packet chosen, control before data. */
    private void access() {
        if (frame == null) {
            state = State.SENDING;
            Frame control = nodes.pullControl(id);
            Frame pulled = control != null ? control : nodes.pullData(id);
            // Routing that has no way for a packet may have asked for one just now.
            frame = pulled != null ? pulled : nodes.pullControl(id);
            if (frame == null) {
                state = State.CONTENDING;
                return;
            }
            sequence++;
        }
        if (usesRts(frame)) {
            send(
                    Kind.RTS,
                    frame.candidate(0),
                    profile.turn(Kind.CTS, frame) + profile.turn(Kind.UNICAST, frame) + profile.turn(Kind.ACK, frame));
        } else {
            sendFrame(frame);
        }
    }

    private boolean usesRts(Frame next) {
        return profile.rts() && next.candidateCount() == 1;
    }

    private void sendFrame(Frame next) {
        switch (next.candidateCount()) {
            case 0 -> send(Kind.BROADCAST, Frame.EVERYONE, 0);
            case 1 -> send(Kind.UNICAST, next.candidate(0), profile.turn(Kind.ACK, next));
            default -> send(Kind.ANYCAST, next.candidate(0), ackSlots(next) + profile.turn(Kind.ORDER, next));
        }
        isRetry = true;
    }

    /** T_wait of the D-ORCD paper: a slot for each candidate's acknowledgement. */
    private long ackSlots(Frame anycast) {
        return anycast.candidateCount() * profile.turn(Kind.ANYCAST_ACK, anycast);
    }

    private void send(Kind kind, int receiver, long reservation) {
        state = State.SENDING;
        medium.transmit(new Signal(kind, id, receiver, requireNonNull(frame), sequence, reservation), isRetry);
    }

    /** This station's own signal has ended. */
    void sent(Signal signal) {
        Frame current = signal.frame();
        switch (signal.kind()) {
            case BROADCAST -> nodes.finished(conclude(), Frame.EVERYONE);
            case RTS -> awaitAnswer(State.AWAITING_CTS, profile.turn(Kind.CTS, current));
            case UNICAST -> awaitAnswer(State.AWAITING_ACK, profile.turn(Kind.ACK, current));
            case ANYCAST -> {
                state = State.COLLECTING_ACKS;
                bestRank = NOBODY;
                backoff.extend(nodes.now(), nodes.now() + ackSlots(current) + Profile.DIFS);
                timer.start(ackSlots(current) + Profile.SIFS);
            }
            case ORDER -> {
                if (orderObeyed) {
                    nodes.finished(conclude(), signal.receiver());
                } else {
                    nodes.lost(conclude(), "forwarding-order-lost");
                }
            }
            case CTS, ACK, ANYCAST_ACK -> {}
        }
    }

    /** Waits one slot longer than the answer takes, which allows for 6 km of propagation. */
    private void awaitAnswer(State awaiting, long turn) {
        state = awaiting;
        backoff.extend(nodes.now(), nodes.now() + turn + Profile.DIFS);
        timer.start(turn + Profile.SLOT);
    }

    /** A signal for this node was received, whose true end is {@code delay} from now. */
    void decoded(Signal signal, long delay) {

        boolean answersUs = signal.receiver() == id && signal.frame().equals(frame);
        if (answersUs && state == State.AWAITING_CTS && signal.kind() == Kind.CTS) {
            state = State.CLEARED;
            shortRetries = 0;
            timer.start(delay + Profile.SIFS);
        } else if (answersUs && state == State.AWAITING_ACK && signal.kind() == Kind.ACK) {
            nodes.finished(conclude(), signal.sender());
        } else if (answersUs && state == State.COLLECTING_ACKS && signal.kind() == Kind.ANYCAST_ACK) {
            bestRank = Math.min(bestRank, signal.frame().rankOf(signal.sender()));
        } else {
            responder.decoded(signal, delay, state == State.CONTENDING);
        }
    }

    private void timeUp() {
        Frame current = requireNonNull(frame);
        if (state == State.CLEARED) {
            sendFrame(current);
        } else if (state == State.COLLECTING_ACKS && bestRank != NOBODY) {
            orderObeyed = false;
            send(Kind.ORDER, current.candidate(bestRank), 0);
        } else {
            retry(state == State.AWAITING_ACK && usesRts(current));
        }
    }

    private void retry(boolean afterCts) {
        boolean exhausted =
                afterCts ? ++longRetries >= profile.longRetryLimit() : ++shortRetries >= profile.shortRetryLimit();
        if (exhausted) {
            nodes.retriesExhausted(conclude());
        } else {
            window = Math.min(2 * window + 1, profile.cwMax());
            contend();
        }
    }

    void orderObeyed() {
        orderObeyed = true;
    }

    /** Ends the exchange, well or badly, and returns its frame. */
    private Frame conclude() {
        Frame concluded = requireNonNull(frame);
        forgetFrame();
        contend();
        return concluded;
    }

    private void contend() {
        state = State.CONTENDING;
        backoff.draw(window);
        backoff.await();
    }

    private void forgetFrame() {
        frame = null;
        timer.cancel();
        window = profile.cwMin();
        shortRetries = 0;
        longRetries = 0;
        isRetry = false;
    }

    void reset() {
        forgetFrame();
        state = State.CONTENDING;
        backoff.cancel();
        responder.reset();
    }
}
