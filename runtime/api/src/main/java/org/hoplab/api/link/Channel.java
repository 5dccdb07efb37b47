package org.hoplab.api.link;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** Says who hears a frame, and how strongly. When frames are sent, and which overlap, is the MAC's job. */
@ConsumerType
public interface Channel {
    /** The bit rate of a MAC that has none. A channel treats it as its most robust one. */
    double ANY_RATE = 0;

    /** Draws the fate of a frame that is sent now. */
    Footprint transmit(int sender, double bitRate);

    /** The same for a MAC that also states the frame's length. By default the length makes no difference. */
    default Footprint transmit(int sender, Transmission frame) {
        return transmit(sender, frame.bitRate());
    }

    /** The true probability that each neighbour decodes such a frame if it is alone on the air. */
    Links delivery(int sender, double bitRate);

    /**
     * Whether a frame stays decodable while others overlap it. By default none does.
     *
     * @param power the frame's, as in its {@link Footprint}
     * @param strongest the power of the strongest of the others
     * @param total the sum of the powers of the others
     */
    default boolean survives(double power, double bitRate, double strongest, double total) {
        return false;
    }

    /** Its receivers, if its powers are real watts. */
    default Optional<Sensitivity> sensitivity() {
        return Optional.empty();
    }

    /**
     * For a channel whose {@link #sensitivity} has bit errors: the true delivery to each neighbour, over all fading.
     *
     * @param success a frame's chance at a power in watts, which must not fall as that rises. The answer is kept for as
     *     long as the same object is given.
     */
    default Links deliveryByPower(int sender, DoubleUnaryOperator success) {
        return delivery(sender, ANY_RATE);
    }

    /** The available bandwidth of a node's links in bits a second, where the channel knows it. */
    default Links bandwidth(int sender) {
        return Links.NONE;
    }

    /** How far a frame carries, where that follows from distance. It is for people to read; no model uses it. */
    default Optional<Ranges> ranges(double bitRate) {
        return Optional.empty();
    }

    /** The metres up to which a frame is decoded, and sensed, before fading, shadowing and barriers. */
    record Ranges(double receive, double sense) {}
}
