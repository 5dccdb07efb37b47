package org.hoplab.mac.wifi;

import java.util.Map;
import java.util.WeakHashMap;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Transmission;

/**
 * A channel that knows only each link's probability of delivery, p, which is taken to hold at the multicast rate. The
 * losses are put down to Rayleigh fading, under which a frame that needs an SNR of t passes with exp(-t / mean). That
 * gives the link's mean SNR, and makes a rate that needs k times as much pass with p to the power of k.
 */
final class LinkMap extends Reception {
    /** -94 dBm, which turns an SNR into a strength. */
    private static final double ASSUMED_NOISE = 3.98e-13;

    /** 60 dB stands for a link that loses nothing. */
    private static final double HIGHEST_SNR = 1e6;

    /** The part of the mean SNR that nine frames in ten exceed. */
    private static final double FADE_MARGIN = -StrictMath.log(0.9);

    /** As on a radio channel, what delivers less does not count as a link. */
    private static final double LEAST_DELIVERY = 0.01;

    private final Mode multicast;
    private final Mode common;
    private final Map<Links, Links> atCommonRate = new WeakHashMap<>();

    LinkMap(Channel channel, Mode multicast, Mode common) {
        super(channel);
        this.multicast = multicast;
        this.common = common;
    }

    @Override
    Footprint transmit(int sender, Mode mode, int bytes) {
        return channel.transmit(sender, new Transmission(multicast.bitRate(), bytes));
    }

    @Override
    boolean isDetectable(Footprint reached, int index) {
        return true;
    }

    /** The channel has drawn the frame's fate at the multicast rate; at another rate, that is the first of two draws. */
    @Override
    boolean passes(Burst burst, int index, RandomStream random) {
        boolean decodable = burst.reached().isDecodable(index);
        double k = burst.signal().kind().carriesFrame() ? exponent(burst.mode()) : 1;
        if (k == 1 || decodable == (k < 1)) {
            return decodable;
        }
        double p = given(burst.signal().sender()).to(burst.reached().node(index));
        return p == 1
                ? decodable
                : random.chance(decodable ? StrictMath.pow(p, k - 1) : (StrictMath.pow(p, k) - p) / (1 - p));
    }

    @Override
    double strength(int sender, int node, double power) {
        double p = given(sender).to(node);
        return ASSUMED_NOISE
                * (p < 1 ? Math.min(multicast.threshold() / -StrictMath.log(p), HIGHEST_SNR) : HIGHEST_SNR);
    }

    @Override
    double snr(Mode mode, double strength, double interference) {
        return FADE_MARGIN * strength / (ASSUMED_NOISE * mode.format().channels());
    }

    @Override
    Links delivery(int sender) {
        Links given = given(sender);
        double k = exponent(common);
        return k == 1
                ? given
                : atCommonRate.computeIfAbsent(
                        given,
                        links -> links.map(i -> {
                            double p = StrictMath.pow(links.value(i), k);
                            return p < LEAST_DELIVERY ? Double.NaN : p;
                        }));
    }

    private Links given(int sender) {
        return channel.delivery(sender, multicast.bitRate());
    }

    private double exponent(Mode mode) {
        return mode.threshold() / multicast.threshold();
    }
}
