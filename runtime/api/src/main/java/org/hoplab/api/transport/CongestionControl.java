package org.hoplab.api.transport;

import org.osgi.annotation.versioning.ConsumerType;

/** Decides how one connection's {@link Window} grows, and how far it falls. Finding and repairing losses is TCP's job. */
@ConsumerType
public interface CongestionControl {
    /**
     * New segments were acknowledged outside fast recovery, so the window may be resized.
     *
     * @param segments how many it showed to have arrived, without those that were selectively acknowledged before
     * @param roundTrip the nanoseconds that this acknowledgement measured
     */
    void acknowledged(int segments, long roundTrip);

    /** The slow-start threshold in segments after a loss; recovery brings the window there. Asked once for a window. */
    double thresholdAfterLoss();

    /** The same after a timeout, when the window falls to one segment. Asked once for a series of timeouts. */
    default double thresholdAfterTimeout() {
        return thresholdAfterLoss();
    }
}
