package org.hoplab.mac.dcf;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.Mac;
import org.jspecify.annotations.Nullable;

/** The air between the stations. A signal costs one event, however many nodes it reaches. */
final class Medium implements Mac {
    /** A station's signal while it is on the air. A station has one at a time, so this is used again and again. */
    private final class Emission {
        private final Timer end = nodes.timer(this::end);
        private @Nullable Signal signal;
        private @Nullable Footprint footprint;

        /** The places in the footprint of the radios that have locked on to it, which are few of all. */
        private int[] listeners = new int[8];

        private int listening;

        void begin(Signal next, long airtime) {
            double rate = profile.rateOf(next.kind(), next.frame());
            long now = nodes.now();
            Channel channel = nodes.channel();
            Footprint reached = channel.transmit(next.sender(), rate);
            signal = next;
            footprint = reached;
            radios[next.sender()].transmit(now, now + airtime);
            listening = 0;
            for (int i = 0; i < reached.size(); i++) {
                long arrival = now + reached.delay(i);
                Transceiver radio = radios[reached.node(i)];
                if (radio.sense(
                        now, arrival, arrival + airtime, reached.power(i), reached.isDecodable(i), rate, channel)) {
                    radio.listenTo(next.sender());
                    listeners = listening < listeners.length ? listeners : Arrays.copyOf(listeners, 2 * listening);
                    listeners[listening++] = i;
                }
            }
            end.start(airtime);
        }

        /** Receivers are served now, a propagation delay early; their own timing goes by the true end. */
        private void end() {
            Signal ended = requireNonNull(signal);
            Footprint reached = requireNonNull(footprint);
            signal = null;
            long now = nodes.now();
            for (int listener = 0; listener < listening; listener++) {
                int i = listeners[listener];
                if (radios[reached.node(i)].takeIfIntact(ended.sender())) {
                    decoded(reached.node(i), ended, now, reached.delay(i));
                }
            }
            stations[ended.sender()].sent(ended);
        }
    }

    private final LinkLayer nodes;
    private final Profile profile;
    private final Station[] stations;
    private final Transceiver[] radios;
    private final Backoff[] backoffs;
    private final Emission[] emissions;

    /** By sender, the number of its last unicast frame that was received. Each has one receiver, so this serves them all. */
    private final int[] lastReceived;

    Medium(LinkLayer nodes, Profile profile) {
        this.nodes = nodes;
        this.profile = profile;
        stations = new Station[nodes.nodeCount()];
        radios = new Transceiver[stations.length];
        backoffs = new Backoff[stations.length];
        emissions = new Emission[stations.length];
        lastReceived = new int[stations.length];
        for (int node = 0; node < stations.length; node++) {
            emissions[node] = new Emission();
            stations[node] = new Station(node, nodes, profile, this);
            backoffs[node] = stations[node].backoff();
            radios[node] = new Transceiver(backoffs[node]);
        }
    }

    /** Most nodes that decode a signal only overhear it, which their stations need not know. */
    private void decoded(int node, Signal signal, long now, long delay) {
        if (signal.kind().carriesFrame()) {
            nodes.heard(node, signal.frame());
        }
        if (signal.isFor(node)) {
            stations[node].decoded(signal, delay);
            return;
        }
        backoffs[node].reserve(now, now + delay + signal.reservation());
        if (signal.kind() == Signal.Kind.BROADCAST) {
            nodes.accept(node, signal.frame());
        }
    }

    void transmit(Signal signal, boolean isRetry) {
        long airtime = profile.airtime(signal.kind(), signal.frame());
        emissions[signal.sender()].begin(signal, airtime);
        if (nodes.isCapturing()) {
            nodes.capture(
                    signal.sender(), Capture.bytes(signal, profile.rateOf(signal.kind(), signal.frame()), isRetry));
        }
        if (signal.kind().carriesFrame()) {
            nodes.transmitted(signal.frame(), airtime);
        } else {
            nodes.transmittedOwn(signal.frame(), airtime);
        }
    }

    /** A frame whose acknowledgement was lost comes again with the same number. */
    boolean isFirstCopy(Signal unicast) {
        boolean first = lastReceived[unicast.sender()] != unicast.sequence();
        lastReceived[unicast.sender()] = unicast.sequence();
        return first;
    }

    boolean isTransmitting(int node) {
        return emissions[node].end.isRunning();
    }

    /** Tells a sender that its forwarding order was heard. It cannot know that; only the ledger is told. */
    void orderObeyed(Signal order) {
        stations[order.sender()].orderObeyed();
    }

    @Override
    public void wake(int node) {
        stations[node].wake();
    }

    @Override
    public void nodeFailed(int node) {
        emissions[node].end.cancel();
        radios[node].deafen();
        stations[node].reset();
    }

    @Override
    public QueueLimit queueLimit() {
        return profile.queue();
    }

    @Override
    public long attemptTime(int bytes) {
        return profile.attemptTime(bytes);
    }

    @Override
    public double deliveryTime(int bytes, double forward, double reverse) {
        return profile.deliveryTime(bytes, forward * reverse);
    }

    @Override
    public long broadcastTime(int bytes) {
        return profile.broadcastTime(bytes);
    }

    @Override
    public long busyTime(int node) {
        return backoffs[node].busyTime();
    }

    @Override
    public double dataRate() {
        return profile.dataRate();
    }
}
