package org.hoplab.mac.wifi;

import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Transmission;

/**
 * How the fate of frames is decided on one channel. Powers are as in a {@link Footprint}. By default the channel's own
 * rule decides, as it does for 802.11b.
 */
abstract class Reception {
    final Channel channel;

    Reception(Channel channel) {
        this.channel = channel;
    }

    static Reception on(Channel channel, Profile profile) {
        return channel.sensitivity()
                .map(receiver -> receiver.hasBitErrors()
                        ? new BitErrors(
                                channel,
                                receiver,
                                profile.common(),
                                profile.modes().lowest())
                        : (Reception) new Thresholds(channel, receiver.noise(), profile.common()))
                .orElseGet(() -> new LinkMap(channel, profile.multicast(), profile.common()));
    }

    /** Draws who senses a frame that is sent now. */
    Footprint transmit(int sender, Mode mode, int bytes) {
        return channel.transmit(sender, new Transmission(mode.bitRate(), bytes));
    }

    /** The medium is busy while the signals at a radio sum to this or more. */
    double busyPower() {
        return 0;
    }

    /** Whether a node of the footprint could lock on to the frame if it were alone. */
    boolean isDetectable(Footprint reached, int index) {
        return reached.isDecodable(index);
    }

    /** Whether it locks on in spite of the other signals. */
    boolean detects(Mode header, double power, double strongest, double total) {
        return total == 0 || channel.survives(power, header.bitRate(), strongest, total);
    }

    /** The logarithm of the probability that a stretch of a frame survives the noise and these other signals. */
    double logSurvival(Mode mode, double power, double strongest, double total, long duration) {
        return detects(mode, power, strongest, total) ? 0 : Double.NEGATIVE_INFINITY;
    }

    /** Whether a frame that has survived all its stretches is decoded. */
    boolean passes(Burst burst, int index, RandomStream random) {
        return true;
    }

    /** The watts that a node reads from its radio as the strength of a sender's frame. */
    double strength(int sender, int node, double power) {
        return power;
    }

    /** The ratio of signal to noise and interference that rate control should go by, for a frame of this strength. */
    abstract double snr(Mode mode, double strength, double interference);

    /** The true probability that each neighbour decodes a long frame at the rate of probes, if it is alone. */
    abstract Links delivery(int sender);
}
