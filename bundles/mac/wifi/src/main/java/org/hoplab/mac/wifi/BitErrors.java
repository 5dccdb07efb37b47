package org.hoplab.mac.wifi;

import java.util.function.DoubleUnaryOperator;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Sensitivity;
import org.hoplab.api.link.Transmission;

/** {@code reception: ofdm}: each bit may be lost, by its ratio of signal to noise and interference. */
final class BitErrors extends Reception {
    /** 4 dB, which a preamble needs. */
    private static final double DETECTION_SNR = StrictMath.pow(10, 0.4);

    private final double noise;
    private final double detection;
    private final DoubleUnaryOperator successAlone;

    BitErrors(Channel channel, Sensitivity receiver, Mode common, Mode header) {
        super(channel);
        noise = receiver.noise();
        detection = receiver.detection();
        successAlone = power -> power >= detection && detects(header, power, 0, 0)
                ? common.survival(snr(common, power, 0), Mode.REFERENCE_BITS)
                : 0;
    }

    /** Rates make no difference to who senses a frame, so all share one footprint. */
    @Override
    Footprint transmit(int sender, Mode mode, int bytes) {
        return channel.transmit(sender, new Transmission(Channel.ANY_RATE, bytes));
    }

    @Override
    double busyPower() {
        return detection;
    }

    @Override
    boolean isDetectable(Footprint reached, int index) {
        return reached.power(index) >= detection;
    }

    @Override
    boolean detects(Mode header, double power, double strongest, double total) {
        return header.diversity() * snr(header, power, total) >= DETECTION_SNR;
    }

    @Override
    double logSurvival(Mode mode, double power, double strongest, double total, long duration) {
        return mode.logSurvival(snr(mode, power, total), duration);
    }

    @Override
    double snr(Mode mode, double strength, double interference) {
        return strength / (noise * mode.format().channels() + interference);
    }

    @Override
    Links delivery(int sender) {
        return channel.deliveryByPower(sender, successAlone);
    }
}
