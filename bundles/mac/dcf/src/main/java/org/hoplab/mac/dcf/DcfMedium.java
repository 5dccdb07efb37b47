package org.hoplab.mac.dcf;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.RadioState;
import org.hoplab.api.link.Transmission;
import org.hoplab.mac.contentioncore.Capture;
import org.hoplab.mac.contentioncore.Medium;
import org.hoplab.mac.contentioncore.Outbox;
import org.hoplab.mac.contentioncore.Signal;
import org.jspecify.annotations.Nullable;

/** The air between 802.11b stations. A signal costs one event, however many nodes it reaches. */
final class DcfMedium extends Medium {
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
            Footprint reached = channel.transmit(
                    next.sender(), new Transmission(rate, next.kind().bytes(next.frame())));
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
            if (isMetering) {
                meter(next.sender(), reached, now, airtime);
            }
            end.start(airtime);
        }

        private void meter(int sender, Footprint reached, long now, long airtime) {
            nodes.radioState(sender, RadioState.TRANSMITTING, now, now + airtime);
            for (int listener = 0; listener < listening; listener++) {
                int i = listeners[listener];
                long arrival = now + reached.delay(i);
                nodes.radioState(reached.node(i), RadioState.RECEIVING, arrival + Profile.PREAMBLE, arrival + airtime);
            }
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
            sent(ended);
        }
    }

    private final LinkLayer nodes;
    private final Profile profile;
    private final boolean isMetering;
    private final Transceiver[] radios;
    private final Emission[] emissions;

    DcfMedium(LinkLayer nodes, Profile profile) {
        super(nodes, Profile.TIMING, profile.rules(), node -> new Outbox(node, nodes, profile.rules()));
        this.nodes = nodes;
        this.profile = profile;
        isMetering = nodes.isMetering();
        radios = new Transceiver[nodes.nodeCount()];
        emissions = new Emission[radios.length];
        for (int node = 0; node < radios.length; node++) {
            emissions[node] = new Emission();
            radios[node] = new Transceiver(backoff(node));
        }
    }

    @Override
    protected long airtime(Signal.Kind kind, Frame frame, int bytes) {
        return Profile.airtime(bytes, profile.rateOf(kind, frame));
    }

    @Override
    protected long usualAirtime(Signal.Kind kind, int bytes) {
        return Profile.airtime(bytes, profile.rateOf(kind));
    }

    @Override
    protected void radiate(Signal signal, long airtime) {
        emissions[signal.sender()].begin(signal, airtime);
    }

    @Override
    protected void capture(Signal signal, boolean isRetry) {
        nodes.capture(signal.sender(), Capture.bytes(signal, profile.rateOf(signal.kind(), signal.frame()), isRetry));
    }

    @Override
    protected boolean isTransmitting(int node) {
        return emissions[node].end.isRunning();
    }

    @Override
    protected void silence(int node) {
        emissions[node].end.cancel();
        radios[node].deafen();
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
    public double dataRate() {
        return profile.dataRate();
    }
}
