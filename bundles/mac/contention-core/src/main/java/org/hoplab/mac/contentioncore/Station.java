package org.hoplab.mac.contentioncore;

import static java.util.Objects.requireNonNull;

import org.hoplab.api.Timer;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.mac.contentioncore.Signal.Kind;
import org.jspecify.annotations.Nullable;

/** One node's turns at the medium: it contends, and leaves each attempt to an {@link Exchange}. */
final class Station {
    private final int id;
    private final LinkLayer nodes;
    private final Medium medium;
    private final Outbox outbox;
    private final Backoff backoff;
    private final Responder responder;
    private final Timer timer;
    private final Direct direct;
    private final Handshake handshake;

    private boolean isContending = true;
    private Exchange exchange;
    private @Nullable Frame frame;
    private int window;
    private boolean isRetry;
    private boolean isAwaitingAnswer;

    Station(int id, LinkLayer nodes, Medium medium, Outbox outbox) {
        this.id = id;
        this.nodes = nodes;
        this.medium = medium;
        this.outbox = outbox;
        backoff = new Backoff(nodes, nodes.random(id), medium.timing(), this::access);
        responder = new Responder(id, nodes, medium, backoff);
        timer = nodes.timer(this::timeUp);
        direct = new Direct(this, medium);
        handshake = new Handshake(this, medium);
        exchange = direct;
        window = medium.rules().cwMin();
    }

    Backoff backoff() {
        return backoff;
    }

    Handshake handshake() {
        return handshake;
    }

    void wake() {
        if (isContending) {
            backoff.request(window);
        }
    }

    private void access() {
        isContending = false;
        Frame next = outbox.next();
        frame = next;
        if (next == null) {
            isContending = true;
        } else if (medium.rules().payloadLimit().refuses(next)) {
            medium.warnOfSize();
            lost("too-large");
        } else {
            exchange = handshake.carries(next) ? handshake : direct;
            exchange.begin(next);
        }
    }

    /** This station's own signal has ended. */
    void sent(Signal signal) {
        if (!isContending) {
            exchange.sent(signal);
        }
    }

    /** A signal for this node was received, whose true end is {@code delay} from now. */
    void decoded(Signal signal, long delay) {
        boolean answersUs =
                !isContending && signal.receiver() == id && signal.frame().equals(frame);
        if (!answersUs || !exchange.answered(signal, delay)) {
            responder.decoded(signal, delay, isContending);
        }
    }

    private void timeUp() {
        long overtime = isAwaitingAnswer ? medium.overtime(id) : 0;
        isAwaitingAnswer = false;
        if (overtime > 0) {
            timer.start(overtime);
        } else {
            exchange.timeUp(requireNonNull(frame));
        }
    }

    void send(Kind kind, int receiver, long reservation) {
        medium.transmit(new Signal(kind, id, receiver, requireNonNull(frame), outbox.sequence(), reservation), isRetry);
        isRetry |= kind.carriesFrame();
    }

    void awaitAnswer(Kind answer) {
        isAwaitingAnswer = true;
        timer.start(medium.awaitAnswer(id, medium.turn(answer, requireNonNull(frame))));
    }

    /** The exchange goes on for so long, whatever is heard. */
    void holdMedium(long time) {
        backoff.extend(nodes.now(), nodes.now() + time + medium.timing().difs());
    }

    void startTimer(long delay) {
        isAwaitingAnswer = false;
        timer.start(delay);
    }

    boolean asksForBlockAck() {
        return outbox.asksForBlockAck();
    }

    void cleared() {
        outbox.cleared();
    }

    /** The attempt has failed: the station tries again with a doubled window, or gives up. */
    void retry(boolean afterCts) {
        if (outbox.failed(afterCts)) {
            contendAgain();
        } else {
            conclude();
            outbox.giveUp();
        }
    }

    /** Waits for another turn at the same frame, with a doubled window. */
    void contendAgain() {
        window = medium.rules().doubled(window);
        contend();
    }

    void resetWindow() {
        window = medium.rules().cwMin();
    }

    void delivered(int receiver) {
        conclude();
        outbox.delivered(receiver);
    }

    void lost(String reason) {
        conclude();
        outbox.lost(reason);
    }

    private void conclude() {
        forgetFrame();
        contend();
    }

    private void contend() {
        isContending = true;
        backoff.draw(window);
        backoff.await();
    }

    private void forgetFrame() {
        frame = null;
        timer.cancel();
        handshake.reset();
        resetWindow();
        isRetry = false;
    }

    void reset() {
        forgetFrame();
        outbox.clear();
        isContending = true;
        backoff.cancel();
        responder.reset();
    }
}
