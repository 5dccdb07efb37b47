package org.hoplab.traffic.tcpcore;

import java.util.function.Function;
import org.hoplab.api.Time;
import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.Window;

/**
 * The settings of a connection. Windows are in segments, times in nanoseconds.
 *
 * @param segmentBytes the payload of a full segment
 * @param ackDelay how long the receiver waits for a second segment; with 0 it acknowledges each at once
 * @param duplicateThreshold how many later segments must have arrived for one to count as lost
 */
public record TcpOptions(
        Function<Window, CongestionControl> congestion,
        int segmentBytes,
        int receiveWindow,
        int initialWindow,
        long ackDelay,
        long minTimeout,
        int duplicateThreshold) {
    /** RFC 6928. */
    public static final int USUAL_INITIAL_WINDOW = 10;

    /** RFC 5681. */
    public static final int USUAL_DUPLICATE_THRESHOLD = 3;

    /** RFC 6298, rule 2.4. */
    public static final long USUAL_MIN_TIMEOUT = Time.SECOND;
}
