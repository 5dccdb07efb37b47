package org.hoplab.api.transport;

import org.osgi.annotation.versioning.ProviderType;

/** A connection's congestion window, as its congestion control sees it. Sizes are in segments, times in nanoseconds. */
@ProviderType
public interface Window {
    long now();

    double size();

    /** Sets the size, which TCP keeps between one segment and the receiver's window. */
    void resize(double segments);

    /** The slow-start threshold, which is infinite at first. */
    double threshold();

    /** Lowers the threshold to the present size. */
    void endSlowStart();

    /** The segments that were sent and are not yet acknowledged, up to the window's size. */
    double flight();

    long smoothedRoundTrip();

    /** Counts round trips: it rises when a segment is acknowledged that was sent after it last rose. */
    long round();

    default boolean isInSlowStart() {
        return size() < threshold();
    }
}
