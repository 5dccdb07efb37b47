package org.hoplab.api.link;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Scheduler;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A MAC's handle on the nodes. Each frame pulled is ended by exactly one of {@link #finished}, {@link #putBack},
 * {@link #retriesExhausted} and {@link #lost}, and a node has at most one data frame out at a time, unless the MAC
 * calls {@link #pullMore}.
 */
@ProviderType
public interface LinkLayer extends Scheduler {
    int nodeCount();

    /** The channel in force. It can be swapped, so ask for it at every frame. */
    Channel channel();

    /** The MAC's stream at a node. */
    RandomStream random(int node);

    /** The node's oldest control packet, if it has one. */
    @Nullable
    Frame pullControl(int node);

    /** Asks the node's routing for a data packet and its candidates. After a null, wait for {@link Mac#wake}. */
    @Nullable
    Frame pullData(int node);

    /**
     * A further data frame to send along with {@code first}, the oldest that its node has out. It is of the same class,
     * and for a destination whose last packet went to the same neighbour. Routing chooses afresh, so it may be for
     * another. Once {@code first} has been transmitted, this is null while an older packet waits.
     */
    default @Nullable Frame pullMore(Frame first) {
        return null;
    }

    /** The frame goes on the air, for the first time or again. */
    void transmitted(Frame frame, long airtime);

    /** A frame of the MAC's own goes on the air for the sake of {@code cause}, such as an acknowledgement. */
    void transmittedOwn(Frame cause, long airtime);

    /** Whether the user wants a capture file, so that it is worth calling {@link #capture}. */
    boolean isCapturing();

    /** The bytes of an 802.11 frame that goes on the air now, behind a radiotap header. */
    void capture(int sender, byte[] frame);

    /** Whether energy is measured, so that it is worth calling {@link #radioState}. It stays the same in a run. */
    default boolean isMetering() {
        return false;
    }

    /**
     * A node's radio is in a state between two times, of which the first is now or later. Before and after that it is
     * idle, whatever an earlier call said of the time from now on.
     */
    default void radioState(int node, RadioState state, long from, long until) {}

    /** A node decoded the frame, whether or not it was meant for it. */
    void heard(int node, Frame frame);

    /**
     * A node takes the frame's packet or control message. For a data frame this comes before {@link #finished}, or
     * after it within the same event; every further call makes a duplicate.
     */
    void accept(int node, Frame frame);

    /** The sender is done: {@code receiver} has taken the frame, or it is {@link Frame#EVERYONE} after a broadcast. */
    void finished(Frame frame, int receiver);

    /** Returns a data packet to its place in the queue, so that routing chooses afresh. */
    void putBack(Frame frame);

    /** No candidate answered, and the MAC gives up. */
    void retriesExhausted(Frame frame);

    /** The sender lets go of the frame although nobody took it. The reason appears in the result. */
    void lost(Frame frame, String reason);
}
