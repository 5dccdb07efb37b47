package org.hoplab.mac.wifi;

import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Links;

/** A radio channel that decides by thresholds of its own, under {@code reception: capture} or {@code sinr}. */
final class Thresholds extends Reception {
    private final double noise;
    private final Mode common;

    Thresholds(Channel channel, double noise, Mode common) {
        super(channel);
        this.noise = noise;
        this.common = common;
    }

    @Override
    double snr(Mode mode, double strength, double interference) {
        return strength / (noise * mode.format().channels() + interference);
    }

    @Override
    Links delivery(int sender) {
        return channel.delivery(sender, common.bitRate());
    }
}
