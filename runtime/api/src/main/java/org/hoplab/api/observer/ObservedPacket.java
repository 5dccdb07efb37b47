package org.hoplab.api.observer;

import org.osgi.annotation.versioning.ProviderType;

/** A data packet at one node, with what only an observer may know of it. */
@ProviderType
public interface ObservedPacket {
    /** Unique within a run, and the same at every node. */
    long id();

    /** The index of its flow in {@link ObservedRun#flows}. */
    int flow();

    int source();

    int destination();

    /** The payload. */
    int bytes();

    int node();

    /** The node it came from, or the source itself while it has not moved. */
    int previousHop();

    /** The hops that it has made to come here. */
    int hops();

    long createdAt();

    /** Whether it was generated after the warm-up, and so counts in the result's own figures. */
    boolean isMeasured();
}
