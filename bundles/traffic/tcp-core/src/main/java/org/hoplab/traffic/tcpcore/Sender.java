package org.hoplab.traffic.tcpcore;

import java.util.function.Consumer;
import org.hoplab.api.Timer;
import org.hoplab.api.transport.Exchange;
import org.jspecify.annotations.Nullable;

/** The end that opens a connection and sends the data. It never gives up. */
final class Sender {
    private final Exchange exchange;
    private final TcpOptions options;
    private final long bytes;
    private final long segments;
    private final Consumer<Segment> out;
    private final Scoreboard board;
    private final RoundTrip roundTrip;
    private final Timer retransmission;

    /** Null until the handshake is done. */
    private @Nullable CongestionWindow window;

    private int timeoutsInSeries;

    Sender(Exchange exchange, TcpOptions options, long bytes, Consumer<Segment> out) {
        this.exchange = exchange;
        this.options = options;
        this.bytes = bytes;
        this.out = out;
        segments = (bytes - 1) / options.segmentBytes() + 1;
        board = new Scoreboard(options.duplicateThreshold());
        roundTrip = new RoundTrip(options.minTimeout());
        retransmission = exchange.timer(this::timeOut);
    }

    void connect() {
        if (!isCutShort()) {
            retransmission.start(roundTrip.timeout());
            out.accept(new Segment.Syn(exchange.now()));
        }
    }

    void receive(Segment segment) {
        if (segment instanceof Segment.SynAck answer && window == null) {
            establish(answer);
        } else if (segment instanceof Segment.Ack ack && window != null) {
            acknowledge(ack, window);
        }
    }

    private void establish(Segment.SynAck answer) {
        retransmission.cancel();
        roundTrip.sample(exchange.now() - answer.echo());
        // RFC 6928, section 2: a handshake that needed more than one repeat starts with one segment.
        int initial = timeoutsInSeries > 1 ? 1 : options.initialWindow();
        timeoutsInSeries = 0;
        window = new CongestionWindow(exchange, options, initial, board, roundTrip);
        out.accept(new Segment.Confirmation());
        fill(window);
    }

    private void acknowledge(Segment.Ack ack, CongestionWindow window) {
        boolean movesOn = ack.expected() > board.first();
        long arrived = board.update(ack);
        if (arrived == 0) {
            return;
        }
        long measured = exchange.now() - ack.echo();
        if (movesOn) {
            // The echoed timestamp says which transmission is answered, so Karn's rule is not needed (RFC 6298, 3).
            roundTrip.sample(measured);
            timeoutsInSeries = 0;
            retransmission.cancel();
        }
        window.follow(movesOn, arrived, measured);
        fill(window);
        if (board.first() == segments) {
            out.accept(new Segment.Confirmation());
        }
    }

    private void timeOut() {
        exchange.timedOut();
        roundTrip.backOff();
        timeoutsInSeries++;
        if (window == null) {
            connect();
        } else {
            window.collapse(timeoutsInSeries == 1);
            board.markAllLost();
            fill(window);
        }
    }

    /** Sends what the window has room for. Counting the pipe, not all that is outstanding, gives limited transmit. */
    private void fill(CongestionWindow window) {
        for (long room = (long) window.size() - board.pipe(); room > 0; room--) {
            long number = nextSegment(window);
            if (number == Scoreboard.NONE) {
                break;
            }
            window.sent();
            transmit(number);
        }
        if (board.outstanding() > 0 && !retransmission.isRunning()) {
            retransmission.start(roundTrip.timeout());
        }
    }

    /** NextSeg of RFC 6675, without its optional rescue retransmission. */
    private long nextSegment(CongestionWindow window) {
        long lost = board.nextLost();
        if (lost != Scoreboard.NONE) {
            return lost;
        }
        if (board.next() < segments && board.outstanding() < options.receiveWindow() && !isCutShort()) {
            return board.next();
        }
        return window.isRecovering() ? board.nextOvertaken() : Scoreboard.NONE;
    }

    /** An endless transfer takes no more from its application after the flow's stop; a finite one was handed all. */
    private boolean isCutShort() {
        return bytes == Connection.ENDLESS && exchange.isStopped();
    }

    private void transmit(long number) {
        exchange.sentData(number < board.next(), roundTrip.smoothed());
        board.sent(number);
        int payload = (int) Math.min(options.segmentBytes(), bytes - number * options.segmentBytes());
        out.accept(new Segment.Data(number, payload, number == segments - 1, exchange.now()));
    }
}
