package org.hoplab.mac.dcf;

import java.util.List;
import java.util.Set;
import org.hoplab.api.Parameter;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;

/** The settings of a run, with the frame sizes and times of 802.11b. Times are nanoseconds, rates bits a second. */
record Profile(
        double dataRate,
        double basicRate,
        double anycastAckRate,
        boolean rts,
        QueueLimit queue,
        int shortRetryLimit,
        int longRetryLimit,
        int cwMin,
        int cwMax) {
    static final long SLOT = 20 * Time.MICROSECOND;
    static final long SIFS = 10 * Time.MICROSECOND;
    static final long DIFS = SIFS + 2 * SLOT;

    /** UDP 8, IP 20, LLC 8, MAC header 24 and checksum 4. */
    static final int DATA_OVERHEAD_BYTES = 64;

    static final int RTS_BYTES = 20;
    static final int CTS_BYTES = 14;
    static final int ACK_BYTES = 14;
    static final int ANYCAST_ACK_BYTES = 24;
    static final int ORDER_BYTES = 20;
    static final int ADDRESS_BYTES = 6;

    /** After a frame that was not understood: room for its acknowledgement at the lowest rate. */
    static final long EIFS = SIFS + airtime(ACK_BYTES, 1e6) + DIFS;

    private static final int MOST_ATTEMPTS_MODELLED = 100;
    private static final Set<Double> RATES = Set.of(1e6, 2e6, 5.5e6, 11e6);
    private static final Parameter<Double> DATA_RATE = Parameter.of(
                    "data-rate", Type.BIT_RATE, "Rate of unicast and anycast frames: 1, 2, 5.5 or 11Mbps")
            .orElse("11Mbps");
    private static final Parameter<Double> BASIC_RATE = Parameter.of(
                    "basic-rate", Type.BIT_RATE, "Rate of broadcasts, RTS, CTS, ACK and forwarding orders")
            .orElse("1Mbps");
    private static final Parameter<Double> ANYCAST_ACK_RATE = Parameter.of(
                    "anycast-ack-rate", Type.BIT_RATE, "Rate of the candidates' acknowledgements")
            .orSameAs(DATA_RATE);
    private static final Parameter<Boolean> RTS = Parameter.of(
                    "rts", Type.FLAG, "Send RTS and CTS before every unicast frame")
            .orElse("false");
    private static final Parameter<QueueLimit> QUEUE = Parameter.of(
                    "queue", Type.QUEUE_LIMIT, "Data that a node can hold, with the packet being sent")
            .orElse("50");
    private static final Parameter<Integer> SHORT_RETRY_LIMIT = Parameter.of(
                    "short-retry-limit", Type.LIMIT, "Attempts for an RTS, or for a frame without one")
            .orElse("7");
    private static final Parameter<Integer> LONG_RETRY_LIMIT = Parameter.of(
                    "long-retry-limit", Type.LIMIT, "Attempts for a frame after a CTS")
            .orElse("4");
    private static final Parameter<Integer> CW_MIN = Parameter.of(
                    "cw-min", Type.COUNT.between(1, 65_535), "The most backoff slots at a first attempt")
            .orElse("31");
    private static final Parameter<Integer> CW_MAX = Parameter.of(
                    "cw-max", Type.COUNT.between(1, 65_535), "The most that this doubles to")
            .orElse("1023");

    static final List<Parameter<?>> PARAMETERS = List.of(
            DATA_RATE, BASIC_RATE, RTS, QUEUE, SHORT_RETRY_LIMIT, LONG_RETRY_LIMIT, CW_MIN, CW_MAX, ANYCAST_ACK_RATE);

    static Profile of(Settings settings) {
        if (settings.get(CW_MAX) < settings.get(CW_MIN)) {
            throw settings.error(CW_MAX, "must be at least cw-min");
        }
        return new Profile(
                rate(settings, DATA_RATE),
                rate(settings, BASIC_RATE),
                rate(settings, ANYCAST_ACK_RATE),
                settings.get(RTS),
                settings.get(QUEUE),
                settings.get(SHORT_RETRY_LIMIT),
                settings.get(LONG_RETRY_LIMIT),
                settings.get(CW_MIN),
                settings.get(CW_MAX));
    }

    private static double rate(Settings settings, Parameter<Double> parameter) {
        if (!RATES.contains(settings.get(parameter))) {
            throw settings.error(parameter, "802.11b has the rates 1Mbps, 2Mbps, 5.5Mbps and 11Mbps");
        }
        return settings.get(parameter);
    }

    /** The long preamble and PLCP header of 192 microseconds, then the bits in whole microseconds. */
    static long airtime(int bytes, double rate) {
        return (192 + (long) Math.ceil(8e6 * bytes / rate)) * Time.MICROSECOND;
    }

    double rateOf(Signal.Kind kind, Frame frame) {
        Message message = frame.message();
        return switch (kind) {
            case UNICAST, ANYCAST -> dataRate;
            case ANYCAST_ACK -> anycastAckRate;
            case BROADCAST -> message != null && message.needsDataRate() ? dataRate : basicRate;
            case RTS, CTS, ACK, ORDER -> basicRate;
        };
    }

    /** The airtime of one part of the exchange that carries a frame. */
    long airtime(Signal.Kind kind, Frame frame) {
        int bytes = switch (kind) {
            case BROADCAST, UNICAST -> frame.bytes() + DATA_OVERHEAD_BYTES;
            case ANYCAST -> frame.bytes() + DATA_OVERHEAD_BYTES + ADDRESS_BYTES * frame.candidateCount();
            case RTS -> RTS_BYTES;
            case CTS -> CTS_BYTES;
            case ACK -> ACK_BYTES;
            case ANYCAST_ACK -> ANYCAST_ACK_BYTES;
            case ORDER -> ORDER_BYTES;
        };
        return airtime(bytes, rateOf(kind, frame));
    }

    /** A part's airtime with the gap before it. */
    long turn(Signal.Kind kind, Frame frame) {
        return SIFS + airtime(kind, frame);
    }

    /** A first attempt at a unicast frame that succeeds, from the interframe space and mean backoff to the acknowledgement. */
    long attemptTime(int bytes) {
        return meanWait(cwMin) + handshakeTime() + exchangeTime(bytes);
    }

    /**
     * The mean time for each unicast frame that is acknowledged, with its failed attempts and their doubled windows.
     *
     * @param roundTrip the probability that a frame and its answer both arrive
     */
    double deliveryTime(int bytes, double roundTrip) {
        double cleared = rts ? roundTrip : 1;
        double onAir = (double) handshakeTime() + cleared * (double) exchangeTime(bytes);
        double time = 0;
        double acknowledged = 0;
        int window = cwMin;
        for (int attempt = 0; attempt < Math.min(shortRetryLimit, MOST_ATTEMPTS_MODELLED); attempt++) {
            time += (1 - acknowledged) * ((double) meanWait(window) + onAir);
            acknowledged += (1 - acknowledged) * cleared * roundTrip;
            window = Math.min(2 * window + 1, cwMax);
        }
        return time / acknowledged;
    }

    /** Without the backoff, whose slots other stations use too. */
    long broadcastTime(int bytes) {
        return DIFS + airtime(bytes + DATA_OVERHEAD_BYTES, basicRate);
    }

    private static long meanWait(int window) {
        return DIFS + window * SLOT / 2;
    }

    private long handshakeTime() {
        return rts ? airtime(RTS_BYTES, basicRate) + SIFS + airtime(CTS_BYTES, basicRate) + SIFS : 0;
    }

    private long exchangeTime(int bytes) {
        return airtime(bytes + DATA_OVERHEAD_BYTES, dataRate) + SIFS + airtime(ACK_BYTES, basicRate);
    }
}
