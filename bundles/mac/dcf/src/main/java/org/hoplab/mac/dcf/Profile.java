package org.hoplab.mac.dcf;

import static org.hoplab.mac.contentioncore.Signal.ACK_BYTES;
import static org.hoplab.mac.contentioncore.Signal.DATA_OVERHEAD_BYTES;
import static org.hoplab.mac.contentioncore.Signal.RTS_BYTES;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.hoplab.mac.contentioncore.Rules;
import org.hoplab.mac.contentioncore.Signal;
import org.hoplab.mac.contentioncore.Timing;

/** The settings of a run, with the times of 802.11b. Times are nanoseconds, rates bits a second. */
record Profile(double dataRate, double basicRate, double anycastAckRate, Rules rules) {
    static final long SLOT = 20 * Time.MICROSECOND;
    static final long SIFS = 10 * Time.MICROSECOND;
    /** The long preamble and the PLCP header. */
    static final long PREAMBLE = 192 * Time.MICROSECOND;

    static final long DIFS = SIFS + 2 * SLOT;
    static final Timing TIMING = new Timing(SLOT, SIFS, DIFS, Time.MICROSECOND, Timing.Access.NS2);

    /** After a frame that was not understood: room for its acknowledgement at the lowest rate. */
    static final long EIFS = SIFS + airtime(ACK_BYTES, 1e6) + DIFS;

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
    private static final Rules.Declaration RULES = new Rules.Declaration(31);

    static final List<Parameter<?>> PARAMETERS = Stream.<List<Parameter<?>>>of(
                    List.of(DATA_RATE, BASIC_RATE), RULES.parameters(), List.of(ANYCAST_ACK_RATE))
            .flatMap(List::stream)
            .toList();

    static Profile of(Settings settings) {
        Rules rules = RULES.read(settings);
        return new Profile(
                rate(settings, DATA_RATE), rate(settings, BASIC_RATE), rate(settings, ANYCAST_ACK_RATE), rules);
    }

    private static double rate(Settings settings, Parameter<Double> parameter) {
        if (!RATES.contains(settings.get(parameter))) {
            throw settings.error(
                    parameter, "802.11b has the rates 1Mbps, 2Mbps, 5.5Mbps and 11Mbps; the MAC wifi has faster ones");
        }
        return settings.get(parameter);
    }

    /** The preamble, then the bits in whole microseconds. */
    static long airtime(int bytes, double rate) {
        return PREAMBLE + (long) Math.ceil(8e6 * bytes / rate) * Time.MICROSECOND;
    }

    double rateOf(Signal.Kind kind, Frame frame) {
        Message message = frame.message();
        return kind == Signal.Kind.BROADCAST && message != null && message.needsDataRate() ? dataRate : rateOf(kind);
    }

    double rateOf(Signal.Kind kind) {
        return switch (kind) {
            case UNICAST, ANYCAST -> dataRate;
            case ANYCAST_ACK -> anycastAckRate;
            default -> basicRate;
        };
    }

    /** A first attempt at a unicast frame that succeeds, from the interframe space and mean backoff to the acknowledgement. */
    long attemptTime(int bytes) {
        return TIMING.meanWait(rules.cwMin()) + handshakeTime() + exchangeTime(bytes);
    }

    double deliveryTime(int bytes, double roundTrip) {
        return rules.deliveryTime(TIMING, handshakeTime(), exchangeTime(bytes), roundTrip);
    }

    /** Without the backoff, whose slots other stations use too. */
    long broadcastTime(int bytes) {
        return DIFS + airtime(bytes + DATA_OVERHEAD_BYTES, basicRate);
    }

    private long handshakeTime() {
        return rules.rts() ? airtime(RTS_BYTES, basicRate) + SIFS + airtime(ACK_BYTES, basicRate) + SIFS : 0;
    }

    private long exchangeTime(int bytes) {
        return airtime(bytes + DATA_OVERHEAD_BYTES, dataRate) + SIFS + airtime(ACK_BYTES, basicRate);
    }
}
