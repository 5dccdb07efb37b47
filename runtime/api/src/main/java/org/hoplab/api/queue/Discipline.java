package org.hoplab.api.queue;

import java.util.List;
import org.hoplab.api.link.Packet;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Manages the data packets that wait at one node. The engine stores them, and the router has the last word on which one
 * is sent, so a discipline works under any routing. With no method overridden it is first in, first out with tail drop.
 *
 * <p>Each packet that is {@link #enqueued} ends in exactly one call of {@link #dequeued} or {@link #removed}, and not
 * always in order. A higher class goes first and pushes a lower one out, whatever the discipline says.
 */
@ConsumerType
public interface Discipline {
    /** A packet comes. Return false to drop it although there may be room. */
    default boolean admits(Packet arriving) {
        return true;
    }

    /** The queue is full. Return the packet to drop: this one, or one that waits. It is asked again until there is room. */
    default Packet victim(Packet arriving) {
        return arriving;
    }

    /** A packet has joined the queue, or was in it when this discipline was swapped in. */
    default void enqueued(Packet packet) {}

    /** The MAC can send. Return the waiting packets that are to go first, in order; the others follow by arrival. */
    default List<Packet> first() {
        return List.of();
    }

    /** The router has chosen a packet. Return false to drop it, after which the router chooses again. */
    default boolean dequeued(Packet packet) {
        return true;
    }

    /** A packet has left without being judged: it was dropped, or held by the router, or is protected by a swap. */
    default void removed(Packet packet) {}
}
