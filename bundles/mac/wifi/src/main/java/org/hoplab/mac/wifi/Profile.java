package org.hoplab.mac.wifi;

import static org.hoplab.mac.contentioncore.Signal.ACK_BYTES;
import static org.hoplab.mac.contentioncore.Signal.DATA_OVERHEAD_BYTES;
import static org.hoplab.mac.contentioncore.Signal.RTS_BYTES;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hoplab.api.Time;
import org.hoplab.api.rate.RateControl;
import org.hoplab.api.rate.RateLink;
import org.hoplab.mac.contentioncore.Rules;
import org.hoplab.mac.contentioncore.Timing;

/**
 * The settings of a run, and the times that follow from them, in nanoseconds.
 *
 * @param offered the rates that rate control may use, slowest first
 * @param common the rate of probes and anycast frames, which have several receivers: a fixed rate, or else the multicast
 *     rate
 */
record Profile(
        Standard standard,
        Timing timing,
        Rules rules,
        Modes modes,
        List<Mode> offered,
        Mode multicast,
        Mode common,
        boolean aggregation,
        String controlName,
        Function<RateLink, RateControl> controls,
        Consumer<String> warnings) {
    /** After a frame that was not understood: room for its acknowledgement at the lowest rate. */
    long eifs() {
        return timing.sifs() + modes.lowest().airtime(ACK_BYTES) + timing.difs();
    }

    /** An attempt has failed unless the header of an answer has arrived so long after it. */
    long answerTimeout() {
        return timing.sifs() + timing.slot() + modes.lowest().headerEnd();
    }

    /** The length of a data frame with this payload. */
    int frameBytes(int payload) {
        return payload + DATA_OVERHEAD_BYTES + standard.qosBytes();
    }

    /** A frame's airtime on a link that carries at most {@code limit} bits a second. */
    static long airtime(Mode mode, int bytes, double limit) {
        return limit >= mode.bitRate()
                ? mode.airtime(bytes)
                : mode.airtime(0) + (long) Math.min(8.0 * bytes * Time.SECOND / limit, Time.NEVER / 1024.0);
    }

    /** RTS and CTS, if they are used. */
    long handshakeTime() {
        return rules.rts() ? multicast.airtime(RTS_BYTES) + answerTime(multicast) + timing.sifs() : 0;
    }

    /** A unicast frame of this length and its acknowledgement. */
    long exchangeTime(Mode mode, int bytes, double limit) {
        return airtime(mode, bytes, limit) + answerTime(mode);
    }

    /** An attempt that succeeds, from the interframe space and the mean backoff to the acknowledgement. */
    long attemptTime(Mode mode, int bytes, double limit, int failures) {
        int window = rules.cwMin();
        for (int i = 0; i < failures && window < rules.cwMax(); i++) {
            window = rules.doubled(window);
        }
        return timing.meanWait(window) + handshakeTime() + exchangeTime(mode, bytes, limit);
    }

    private long answerTime(Mode mode) {
        return timing.sifs() + modes.forAnswerTo(mode).airtime(ACK_BYTES);
    }
}
