package org.hoplab.api.link;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A data packet or a control message on its way over one hop. */
@ProviderType
public interface Frame {
    /** The receiver of a broadcast. */
    int EVERYONE = -1;

    int sender();

    /** 0 for a broadcast, 1 for unicast, more for anycast. */
    int candidateCount();

    /** The candidates in order of priority, from 0: the first that hears the frame is to take it. */
    int candidate(int rank);

    /** The data packet, or null in a control frame. */
    @Nullable
    Packet packet();

    /** The control message, or the data packet's routing header. */
    @Nullable
    Message message();

    /** Payload and routing header, or the control message. The headers of lower layers are the MAC's to add. */
    int bytes();

    /** How often this node has transmitted the packet or message so far. */
    int attempts();

    /** Whether routing would like to choose again after each failed attempt, if the MAC can allow it. */
    boolean isReconsidered();

    /** Whether a MAC that has an anycast handshake is to use it. Routing may ask for that with one candidate too. */
    default boolean isAnycast() {
        return candidateCount() > 1;
    }

    /** Whether that handshake is to go on until the chosen candidate has confirmed that it takes the packet. */
    default boolean isOrderConfirmed() {
        return false;
    }

    /** A node's rank among the candidates, or -1 if it is not one. */
    default int rankOf(int node) {
        for (int rank = 0; rank < candidateCount(); rank++) {
            if (candidate(rank) == node) {
                return rank;
            }
        }
        return -1;
    }
}
