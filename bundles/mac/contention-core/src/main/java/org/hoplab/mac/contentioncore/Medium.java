package org.hoplab.mac.contentioncore;

import java.util.function.IntFunction;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;
import org.hoplab.mac.contentioncore.Signal.Kind;

/** The stations of a run. A MAC adds the physical layer: how long a signal takes, and who senses and decodes it. */
public abstract class Medium implements Mac {
    private final LinkLayer nodes;
    private final Timing timing;
    private final Rules rules;
    private final Station[] stations;
    private final Backoff[] backoffs;

    /** By sender, the number of its last unicast frame that was received. Each has one receiver, so this serves them all. */
    private final int[] lastReceived;

    private boolean hasWarnedOfSize;

    protected Medium(LinkLayer nodes, Timing timing, Rules rules, IntFunction<Outbox> outboxes) {
        this.nodes = nodes;
        this.timing = timing;
        this.rules = rules;
        stations = new Station[nodes.nodeCount()];
        backoffs = new Backoff[stations.length];
        lastReceived = new int[stations.length];
        for (int node = 0; node < stations.length; node++) {
            stations[node] = new Station(node, nodes, this, outboxes.apply(node));
            backoffs[node] = stations[node].backoff();
        }
    }

    /** The airtime of so many bytes, sent as that part of the exchange that carries a frame. */
    protected abstract long airtime(Kind kind, Frame frame, int bytes);

    /** The same for a typical data frame, where no particular frame is meant. */
    protected abstract long usualAirtime(Kind kind, int bytes);

    /** Puts a signal on the air. At its end, call {@link #decoded} for each node that got it, and then {@link #sent}. */
    protected abstract void radiate(Signal signal, long airtime);

    /** Hands the signal's bytes to the capture file. */
    protected abstract void capture(Signal signal, boolean isRetry);

    protected abstract boolean isTransmitting(int node);

    /** A node's radio is switched off in the middle of whatever it does. */
    protected abstract void silence(int node);

    protected final Backoff backoff(int node) {
        return backoffs[node];
    }

    /** Most nodes that decode a signal only overhear it, which their stations need not know. */
    protected final void decoded(int node, Signal signal, long now, long delay) {
        if (signal.kind().carriesFrame()) {
            heard(node, signal);
        }
        if (signal.isFor(node)) {
            stations[node].decoded(signal, delay);
            return;
        }
        backoffs[node].reserve(now, now + delay + signal.reservation());
        if (signal.kind() == Kind.BROADCAST) {
            nodes.accept(node, signal.frame());
        }
    }

    /** Shows a node the frame that a signal carries. */
    protected void heard(int node, Signal signal) {
        nodes.heard(node, signal.frame());
    }

    /**
     * A station begins to wait for an answer that takes {@code turn}. Returns for how long: by default one slot more,
     * which allows for its propagation.
     */
    protected long awaitAnswer(int node, long turn) {
        stations[node].holdMedium(turn);
        return turn + timing.slot();
    }

    /** That wait is over. Returns how much longer the station waits, because an answer may be arriving. */
    protected long overtime(int node) {
        return 0;
    }

    protected final void sent(Signal signal) {
        stations[signal.sender()].sent(signal);
    }

    Timing timing() {
        return timing;
    }

    Rules rules() {
        return rules;
    }

    /** A part's airtime with the gap before it. */
    long turn(Kind kind, Frame frame) {
        return timing.sifs() + airtime(kind, frame);
    }

    /** A message that needs several frames takes the time of them all, each with its headers and an idle wait. */
    private long airtime(Kind kind, Frame frame) {
        long whole = airtime(kind, frame, kind.bytes(frame));
        int pieces = kind.carriesFrame() ? rules.payloadLimit().piecesOf(frame) : 1;
        return pieces == 1
                ? whole
                : whole + (pieces - 1) * (timing.difs() + airtime(kind, frame, Signal.DATA_OVERHEAD_BYTES));
    }

    void transmit(Signal signal, boolean isRetry) {
        long airtime = airtime(signal.kind(), signal.frame());
        radiate(signal, airtime);
        if (nodes.isCapturing()) {
            capture(signal, isRetry);
        }
        transmitted(signal, airtime);
    }

    /** Tells the nodes of a signal that goes on the air. */
    protected void transmitted(Signal signal, long airtime) {
        if (signal.kind().carriesFrame()) {
            nodes.transmitted(signal.frame(), airtime);
        } else {
            nodes.transmittedOwn(signal.frame(), airtime);
        }
    }

    /** A node acknowledges a unicast frame. One whose acknowledgement was lost comes again with the same number. */
    protected void take(int node, Signal unicast) {
        if (lastReceived[unicast.sender()] != unicast.sequence()) {
            lastReceived[unicast.sender()] = unicast.sequence();
            nodes.accept(node, unicast.frame());
        }
    }

    Handshake handshakeOf(int node) {
        return stations[node].handshake();
    }

    void warnOfSize() {
        if (!hasWarnedOfSize) {
            hasWarnedOfSize = true;
            rules.payloadLimit().warn();
        }
    }

    @Override
    public final double anycastTime(int bytes, int candidates, double success) {
        long frame = usualAirtime(Kind.ANYCAST, Kind.ANYCAST.bytes(bytes, candidates));
        return rules.timeUntilAnswered(
                timing, (double) (frame + candidates * usualTurn(Kind.ANYCAST_ACK)), success, rules.shortRetryLimit());
    }

    /** The first order follows the candidates' slots at once, and its repeats contend. */
    @Override
    public final double orderTime(double forward, double reverse) {
        double onAir = (double) (usualTurn(Kind.ORDER) + usualTurn(Kind.ACK));
        return rules.timeUntilAnswered(timing, onAir, forward * reverse, rules.orderLimit())
                - (double) timing.meanWait(rules.cwMin());
    }

    private long usualTurn(Kind kind) {
        return timing.sifs() + usualAirtime(kind, kind.bytes(0, 0));
    }

    @Override
    public final void wake(int node) {
        stations[node].wake();
    }

    @Override
    public final void nodeFailed(int node) {
        silence(node);
        stations[node].reset();
    }

    @Override
    public final QueueLimit queueLimit() {
        return rules.queue();
    }

    @Override
    public final long busyTime(int node) {
        return backoffs[node].busyTime();
    }
}
