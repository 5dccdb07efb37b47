package org.hoplab.mac.contentioncore;

import static java.util.Objects.requireNonNull;

import org.hoplab.api.Timer;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.mac.contentioncore.Signal.Kind;
import org.jspecify.annotations.Nullable;

/** One node's part in the exchanges of others: it takes frames and answers them. */
final class Responder {
    private final int id;
    private final LinkLayer nodes;
    private final Medium medium;
    private final Backoff backoff;
    private final Timer timer;

    private @Nullable Signal answer;

    Responder(int id, LinkLayer nodes, Medium medium, Backoff backoff) {
        this.id = id;
        this.nodes = nodes;
        this.medium = medium;
        this.backoff = backoff;
        timer = nodes.timer(this::sendAnswer);
    }

    /** A signal for this node that truly ends after {@code delay}. A station is {@code free} outside its own exchanges. */
    void decoded(Signal signal, long delay, boolean free) {
        Frame frame = signal.frame();

        boolean canAnswer = free && !timer.isRunning();
        if (signal.kind() == Kind.ANYCAST) {
            backoff.reserve(nodes.now(), nodes.now() + delay + signal.reservation());
        }
        switch (signal.kind()) {
            case RTS -> {
                if (canAnswer && !backoff.isReservedAt(nodes.now() + delay)) {
                    answer(signal, Kind.CTS, 0, delay);
                }
            }
            case UNICAST -> {
                if (canAnswer) {
                    answer(signal, Kind.ACK, 0, delay);
                    medium.take(id, signal);
                }
            }
            case BLOCK_REQUEST -> {
                if (canAnswer) {
                    answer(signal, Kind.ACK, 0, delay);
                }
            }
            case ANYCAST -> {
                if (canAnswer) {
                    answer(signal, Kind.ANYCAST_ACK, frame.rankOf(id), delay);
                }
            }
            case ORDER -> {
                if (!frame.isOrderConfirmed()) {
                    obey(signal);
                } else if (canAnswer) {
                    answer(signal, Kind.ACK, 0, delay);
                    obey(signal);
                }
            }
            case BROADCAST, CTS, ACK, ANYCAST_ACK -> {}
        }
    }

    private void obey(Signal order) {
        if (medium.handshakeOf(order.sender()).obeyedBy(id)) {
            nodes.accept(id, order.frame());
        }
    }

    /** Answers without carrier sense, in the slot of its rank. The station's own backoff stays frozen meanwhile. */
    private void answer(Signal signal, Kind kind, int rank, long delay) {
        long turn = medium.turn(kind, signal.frame());
        answer = signal.answer(kind, id, (rank + 1) * turn);
        timer.start(delay + rank * turn + medium.timing().sifs());
    }

    private void sendAnswer() {
        if (!medium.isTransmitting(id)) {
            medium.transmit(requireNonNull(answer), false);
        }
        answer = null;
    }

    void reset() {
        timer.cancel();
        answer = null;
    }
}
