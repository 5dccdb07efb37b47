package org.hoplab.api.link;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.hoplab.api.QueueLimit;
import org.osgi.annotation.versioning.ConsumerType;

/** Medium access for all nodes of a run. It stores no packets: it pulls one from the {@link LinkLayer} when it can send. */
@ConsumerType
public interface Mac {
    /**
     * A node may have something new to send. This can come from inside any call to the link layer, so start a timer
     * rather than pull here.
     */
    void wake(int node);

    /** A node was switched off. Forget its frames without ending them: they are lost. The channel no longer reaches it. */
    void nodeFailed(int node);

    /**
     * A packet has come to a node whose class goes before that of the packet being sent. As with {@link #wake}, start a
     * timer rather than act here.
     */
    default void outranked(int node) {}

    QueueLimit queueLimit();

    /** The mean time for which a unicast frame of this size takes the medium if nothing is lost, with all overhead. */
    long attemptTime(int bytes);

    /** The same at the rate at which a node would now send to a neighbour. */
    default long attemptTime(int node, int neighbour, int bytes) {
        return attemptTime(bytes);
    }

    /**
     * The same for each frame that gets through a lossy link, with its retries.
     *
     * @param forward the probability that a frame reaches the neighbour, above 0
     * @param reverse the same for an answer
     */
    default double deliveryTime(int bytes, double forward, double reverse) {
        return (double) attemptTime(bytes) / (forward * reverse);
    }

    /**
     * The mean time of an anycast frame's attempts until a candidate has answered, with the slots for the answers.
     *
     * @param success the probability that an attempt brings an answer, above 0
     */
    default double anycastTime(int bytes, int candidates, double success) {
        return (double) attemptTime(bytes) / success;
    }

    /**
     * The mean time that it then takes to tell the chosen candidate, and to hear it confirm, over such a link. It is 0
     * for a MAC without a handshake, whose senders learn at no cost who heard them.
     */
    default double orderTime(double forward, double reverse) {
        return 0;
    }

    /** The time that a broadcast of this size takes away from data. */
    default long broadcastTime(int bytes) {
        return attemptTime(bytes);
    }

    /** For how long a node has sensed the medium busy since this MAC began, with its own frames. */
    default long busyTime(int node) {
        return 0;
    }

    /** The length of a slot, if each node sends one data packet in each with no interference. Then there is a capacity. */
    default OptionalLong slot() {
        return OptionalLong.empty();
    }

    /** The bit rate of data frames, which the true quality of links refers to. */
    default double dataRate() {
        return Channel.ANY_RATE;
    }

    /** The bit rate at which a node would now send to a neighbour. */
    default double dataRate(int node, int neighbour) {
        return dataRate();
    }

    /** The power in dBm of the last frame that a node decoded from a neighbour, if the MAC measures that. */
    default OptionalDouble signal(int node, int neighbour) {
        return OptionalDouble.empty();
    }

    /**
     * The true probability that each neighbour decodes a node's data frame, if the MAC has a say in that. Otherwise it is
     * the channel's at {@link #dataRate()}. Return the same links until they change.
     */
    default Optional<Links> delivery(int node) {
        return Optional.empty();
    }
}
