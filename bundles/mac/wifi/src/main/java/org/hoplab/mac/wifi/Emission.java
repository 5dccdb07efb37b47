package org.hoplab.mac.wifi;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.LinkLayer;
import org.jspecify.annotations.Nullable;

/**
 * A station's signal while it is on the air. It costs two events, however many nodes it reaches: one when its preamble
 * can be detected, and one at its end. A station has one at a time, so this is used again and again.
 */
final class Emission {
    /** Who is told what became of a signal. */
    interface Listener {
        /** A node of the footprint decoded the parts whose bits are set; a signal that is no aggregate has one part. */
        void decoded(Burst burst, int index, long intact, double interference);

        void ended(Burst burst);
    }

    private final LinkLayer nodes;
    private final Radio[] radios;
    private final Interference[] signals;
    private final Listener listener;
    private final Timer detection;
    private final Timer end;

    private @Nullable Burst burst;
    private @Nullable Block aggregate;

    /** The places in the footprint of the radios that could lock on to it, and later of those that have. */
    private int[] receivers = new int[8];

    private int count;

    Emission(LinkLayer nodes, Radio[] radios, Interference[] signals, Listener listener) {
        this.nodes = nodes;
        this.radios = radios;
        this.signals = signals;
        this.listener = listener;
        detection = nodes.timer(this::detect);
        end = nodes.timer(this::end);
    }

    boolean isOnAir() {
        return end.isRunning();
    }

    /** Begins a signal, whose subframes are those of {@code parts} if it is an aggregate. */
    void begin(Burst next, @Nullable Block parts) {
        burst = next;
        aggregate = parts;
        long now = next.start();
        long airtime = next.airtime();
        Footprint reached = next.reached();
        Reception reception = next.reception();
        double busyPower = reception.busyPower();
        radios[next.signal().sender()].transmit(now, now + airtime);
        receivers = receivers.length >= reached.size() ? receivers : Arrays.copyOf(receivers, reached.size());
        int disturbed = spread(next, busyPower);
        count = 0;
        for (int i = 0; i < disturbed; i++) {
            int index = receivers[i];
            radios[reached.node(index)].sense(now, next.arrival(index), busyPower);
            if (reception.isDetectable(reached, index)) {
                receivers[count++] = index;
            }
        }
        detection.start(Standard.DETECTION);
        end.start(airtime);
    }

    /**
     * Adds the signal to those at every radio that it reaches, and notes the few that must look at it. Those include all
     * that could detect it. The loop has no branch, since it is the busiest of a run.
     */
    private int spread(Burst next, double busyPower) {
        Footprint reached = next.reached();
        int disturbed = 0;
        for (int i = 0; i < reached.size(); i++) {
            long arrival = next.arrival(i);
            receivers[disturbed] = i;
            disturbed += signals[reached.node(i)].add(arrival, arrival + next.airtime(), reached.power(i), busyPower)
                    ? 1
                    : 0;
        }
        return disturbed;
    }

    private void detect() {
        Burst current = requireNonNull(burst);
        long now = nodes.now();
        int locked = 0;
        for (int i = 0; i < count; i++) {
            if (radios[current.reached().node(receivers[i])].detect(current, receivers[i], now)) {
                receivers[locked++] = receivers[i];
            }
        }
        count = locked;
    }

    /** Receivers are served now, a propagation delay early; their own timing goes by the true end. */
    private void end() {
        Burst ended = requireNonNull(burst);
        burst = null;
        long now = nodes.now();
        for (int i = 0; i < count; i++) {
            Radio radio = radios[ended.reached().node(receivers[i])];
            if (radio.isReceiving(ended, now)) {
                long intact = intactParts(ended, radio);
                intact = intact != 0 && ended.reception().passes(ended, receivers[i], radio.random()) ? intact : 0;
                double interference =
                        ended.signal().isFor(ended.reached().node(receivers[i])) ? radio.interference() : 0;
                radio.finish(now, intact != 0);
                if (intact != 0) {
                    listener.decoded(ended, receivers[i], intact, interference);
                }
            }
        }
        listener.ended(ended);
    }

    private long intactParts(Burst ended, Radio radio) {
        Mode mode = ended.mode();
        long start = mode.preamble();
        long body = ended.airtime() - start - mode.format().extension();
        Block parts = aggregate;
        if (parts == null) {
            return radio.survives(mode, start, start + body) ? 1 : 0;
        }
        long intact = 0;
        for (int i = 0; i < parts.size(); i++) {
            if (radio.survives(mode, start + parts.endOf(i - 1, body), start + parts.endOf(i, body))) {
                intact |= 1L << i;
            }
        }
        return intact;
    }

    /** The sender was switched off. Its signal still interferes for as long as it would have lasted. */
    void cancel() {
        detection.cancel();
        end.cancel();
        Burst cut = burst;
        burst = null;
        for (int i = 0; cut != null && i < count; i++) {
            Radio radio = radios[cut.reached().node(receivers[i])];
            if (radio.isReceiving(cut, nodes.now())) {
                radio.abandon(nodes.now());
            }
        }
    }
}
