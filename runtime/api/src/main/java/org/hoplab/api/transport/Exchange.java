package org.hoplab.api.transport;

import org.hoplab.api.RandomStream;
import org.hoplab.api.Scheduler;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A transport's handle on its flow. A segment is a packet like any other: it is queued and routed, and may be lost,
 * overtaken or duplicated. The exchange outlives the flow's stop, so that what was sent before can be repaired.
 */
@ProviderType
public interface Exchange extends Scheduler {
    /** The size of UDP's header, which a MAC adds to every packet together with IP's. */
    int UDP_HEADER_BYTES = 8;

    /** This flow's own stream, the same under every protocol. */
    RandomStream random();

    /** Whether the flow's stop has come, after which the application offers nothing new. */
    boolean isStopped();

    /**
     * Sends a segment from the flow's source to its destination.
     *
     * @param bytes its payload and transport header, less {@link #UDP_HEADER_BYTES}
     * @param arrival runs once for each copy that arrives, never during this call
     */
    void send(int bytes, Runnable arrival);

    /** The same from the destination to the source. */
    void reply(int bytes, Runnable arrival);

    /** Payload has reached the receiving application. */
    void delivered(int bytes);

    /** Payload was sent, for the first time or again, while the sender put the round trip at so many nanoseconds. */
    void sentData(boolean again, long roundTrip);

    /** The sender's retransmission timer has run out. */
    void timedOut();

    /** A transfer of known size begins. Run the answer when the application has its last byte. */
    Runnable beginTransfer();
}
