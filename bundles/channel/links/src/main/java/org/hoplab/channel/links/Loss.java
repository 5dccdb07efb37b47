package org.hoplab.channel.links;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Transmission;

/**
 * How a frame's fate follows from its link's probability.
 *
 * @param referenceBytes the length of frame for which that probability holds, or 0 if it holds for all
 * @param referenceRate likewise the bit rate
 * @param correlation the share of frames for which one draw decides all of the sender's links
 */
record Loss(int referenceBytes, double referenceRate, double correlation) {
    private static final Parameter<Integer> REFERENCE_SIZE = Parameter.of(
                    "reference-size",
                    Type.SIZE.atLeast(1),
                    "Length on the air of the frames for which p holds; longer ones then fare worse, shorter ones better")
            .optional();
    private static final Parameter<Double> REFERENCE_RATE = Parameter.of(
                    "reference-rate",
                    Type.BIT_RATE.positive(),
                    "Bit rate at which p holds; faster frames then fare worse, slower ones better")
            .optional();
    private static final Parameter<Double> CORRELATION = Parameter.of(
                    "correlation",
                    Type.PROBABILITY,
                    "Share of the frames for which one draw decides all of the sender's links")
            .orElse("0");

    static final List<Parameter<?>> PARAMETERS = List.of(REFERENCE_SIZE, REFERENCE_RATE, CORRELATION);

    static Loss of(Settings settings) {
        Optional<Integer> bytes = settings.find(REFERENCE_SIZE);
        Optional<Double> rate = settings.find(REFERENCE_RATE);
        if (rate.isPresent() && bytes.isEmpty()) {
            throw settings.error(REFERENCE_RATE, "needs reference-size too, to turn p into a rate of bit errors");
        }
        return new Loss(bytes.orElse(0), rate.orElse(Channel.ANY_RATE), settings.get(CORRELATION));
    }

    /** Whether every frame has the link's own probability. */
    boolean isFlat() {
        return referenceBytes == 0;
    }

    /** The frame that is meant where a MAC states no length. */
    Transmission reference(double bitRate) {
        return new Transmission(bitRate, referenceBytes);
    }

    /**
     * The probability that no bit of a frame is wrong. Bits fail independently, at the rate b that gives {@code p} for the
     * reference frame. For differential phase-shift keying b = exp(-Eb / N0) / 2, and Eb falls as the bit rate rises.
     */
    double delivery(double p, Transmission frame) {
        if (isFlat() || p == 0) {
            return p;
        }
        if (referenceRate == Channel.ANY_RATE
                || frame.bitRate() == Channel.ANY_RATE
                || frame.bitRate() == referenceRate) {
            return StrictMath.pow(p, (double) frame.bytes() / referenceBytes);
        }
        double atReference = -StrictMath.expm1(StrictMath.log(p) / (8.0 * referenceBytes));
        double bitError = StrictMath.pow(Math.min(1, 2 * atReference), referenceRate / frame.bitRate()) / 2;
        return StrictMath.exp(8.0 * frame.bytes() * StrictMath.log1p(-bitError));
    }
}
