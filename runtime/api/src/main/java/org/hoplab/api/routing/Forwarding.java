package org.hoplab.api.routing;

import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.jspecify.annotations.Nullable;

/** A router's decision: which packet goes to which neighbours, with which header. */
public final class Forwarding {
    private final Packet packet;
    private final int[] candidates;
    private final boolean reconsidered;
    private final @Nullable Message header;
    private final boolean anycast;
    private final boolean orderConfirmed;

    private Forwarding(
            Packet packet,
            int[] candidates,
            boolean reconsidered,
            @Nullable Message header,
            boolean anycast,
            boolean orderConfirmed) {
        this.packet = packet;
        this.candidates = candidates;
        this.reconsidered = reconsidered;
        this.header = header;
        this.anycast = anycast;
        this.orderConfirmed = orderConfirmed;
    }

    /** To one neighbour. The choice holds through all retries, so a random split is not skewed towards good links. */
    public static Forwarding to(Packet packet, int neighbour) {
        return new Forwarding(packet, new int[] {neighbour}, false, null, false, false);
    }

    /** To the first of the candidates that hears it. A MAC that can do so asks the router again before each retry. */
    public static Forwarding toAny(Packet packet, int... candidates) {
        if (candidates.length == 0) {
            throw new IllegalArgumentException("a packet needs at least one candidate");
        }
        return new Forwarding(packet, candidates.clone(), true, null, candidates.length > 1, false);
    }

    /** With the header that the next node will find on the packet. Without this it finds none. */
    public Forwarding with(Message newHeader) {
        return new Forwarding(packet, candidates, reconsidered, newHeader, anycast, orderConfirmed);
    }

    /** By the MAC's anycast handshake even if there is only one candidate, which otherwise gets plain unicast. */
    public Forwarding alwaysAnycast() {
        return new Forwarding(packet, candidates, reconsidered, header, true, orderConfirmed);
    }

    /**
     * With a handshake that goes on until the chosen candidate confirms that it takes the packet. Without this the order to
     * forward is sent once, and the packet is lost with it.
     */
    public Forwarding withConfirmedOrder() {
        return new Forwarding(packet, candidates, reconsidered, header, anycast, true);
    }

    public Packet packet() {
        return packet;
    }

    public int candidateCount() {
        return candidates.length;
    }

    public int candidate(int rank) {
        return candidates[rank];
    }

    public boolean isReconsidered() {
        return reconsidered;
    }

    public boolean isAnycast() {
        return anycast;
    }

    public boolean isOrderConfirmed() {
        return orderConfirmed;
    }

    public @Nullable Message header() {
        return header;
    }
}
