package org.hoplab.engine;

import java.util.Objects;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.jspecify.annotations.Nullable;

/** A frame that a node offers to the MAC. Once its plugin is swapped out, its header or message is void. */
abstract sealed class Outgoing implements Frame {
    final Host<?> owner;

    /** Whether the sender is done with it. */
    boolean ended;

    private Outgoing(Host<?> owner) {
        this.owner = owner;
    }

    @Override
    public final int sender() {
        return owner.id();
    }

    static final class Data extends Outgoing {
        final Copy copy;

        /** The neighbour that has taken the packet from this frame, if one has. */
        int acceptedBy = -1;

        private final Forwarding forwarding;
        private final int bytes;

        Data(Host<?> owner, Copy copy, Forwarding forwarding) {
            super(owner);
            this.copy = copy;
            this.forwarding = forwarding;
            Message header = forwarding.header();
            bytes = copy.bytes() + (header == null ? 0 : header.bytes());
        }

        boolean isAccepted() {
            return acceptedBy >= 0;
        }

        @Override
        public int candidateCount() {
            return forwarding.candidateCount();
        }

        @Override
        public int candidate(int rank) {
            return forwarding.candidate(rank);
        }

        @Override
        public Packet packet() {
            return copy;
        }

        @Override
        public @Nullable Message message() {
            return owner.isOpen() ? forwarding.header() : null;
        }

        @Override
        public int bytes() {
            return bytes;
        }

        @Override
        public int attempts() {
            return copy.attempts;
        }

        @Override
        public boolean isReconsidered() {
            return forwarding.isReconsidered() || !owner.isOpen();
        }
    }

    static final class Control extends Outgoing {
        final Message content;
        private final int receiver;
        private final int bytes;
        int attempts;

        Control(Host<?> owner, int receiver, Message content) {
            super(owner);
            this.receiver = receiver;
            this.content = content;
            bytes = content.bytes();
        }

        @Override
        public int candidateCount() {
            return receiver == EVERYONE ? 0 : 1;
        }

        @Override
        public int candidate(int rank) {
            Objects.checkIndex(rank, candidateCount());
            return receiver;
        }

        @Override
        public @Nullable Packet packet() {
            return null;
        }

        @Override
        public @Nullable Message message() {
            return owner.isOpen() ? content : null;
        }

        @Override
        public int bytes() {
            return bytes;
        }

        @Override
        public int attempts() {
            return attempts;
        }

        @Override
        public boolean isReconsidered() {
            return false;
        }
    }
}
