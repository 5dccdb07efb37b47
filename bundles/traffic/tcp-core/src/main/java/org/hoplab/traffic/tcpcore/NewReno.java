package org.hoplab.traffic.tcpcore;

import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.Window;

/** TCP's standard congestion control. The equations are those of RFC 5681, in segments. */
public record NewReno(Window window) implements CongestionControl {
    /** Equation 2 in slow start, and then equation 3. */
    @Override
    public void acknowledged(int segments, long roundTrip) {
        window.resize(window.size() + (window.isInSlowStart() ? 1 : 1 / window.size()));
    }

    /** Equation 4. */
    @Override
    public double thresholdAfterLoss() {
        return window.flight() / 2;
    }
}
