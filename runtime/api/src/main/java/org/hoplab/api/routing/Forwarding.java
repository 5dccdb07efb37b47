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

    private Forwarding(Packet packet, int[] candidates, boolean reconsidered, @Nullable Message header) {
        this.packet = packet;
        this.candidates = candidates;
        this.reconsidered = reconsidered;
        this.header = header;
    }

    /** To one neighbour. The choice holds through all retries, so a random split is not skewed towards good links. */
    public static Forwarding to(Packet packet, int neighbour) {
        return new Forwarding(packet, new int[] {neighbour}, false, null);
    }

    /** To the first of the candidates that hears it. A MAC that can do so asks the router again before each retry. */
    public static Forwarding toAny(Packet packet, int... candidates) {
        if (candidates.length == 0) {
            throw new IllegalArgumentException("a packet needs at least one candidate");
        }
        return new Forwarding(packet, candidates.clone(), true, null);
    }

    /** With the header that the next node will find on the packet. Without this it finds none. */
    public Forwarding with(Message newHeader) {
        return new Forwarding(packet, candidates, reconsidered, newHeader);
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

    public @Nullable Message header() {
        return header;
    }
}
