package org.hoplab.engine.queue;

/** Hears when the number of data packets at a node changes. */
@FunctionalInterface
public interface QueueListener {
    void queueChanged(int node, int packets);
}
