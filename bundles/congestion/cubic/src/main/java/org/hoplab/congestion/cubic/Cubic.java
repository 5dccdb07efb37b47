package org.hoplab.congestion.cubic;

import org.hoplab.api.Time;
import org.hoplab.api.transport.CongestionControl;
import org.hoplab.api.transport.Window;
import org.jspecify.annotations.Nullable;

/** CUBIC for one connection. Sections and figures are those of RFC 9438; windows are in segments. */
final class Cubic implements CongestionControl {
    record Options(boolean renoFriendly, boolean fastConvergence, boolean hystart) {}

    private static final double C = 0.4;
    private static final double BETA = 0.7;

    /** Figure 3: the increase for each round trip that gives Reno's mean window. */
    private static final double ALPHA = 3 * (1 - BETA) / (1 + BETA);

    /** The curve of one stage of congestion avoidance, which reaches its plateau {@code k} seconds after its start. */
    private record Curve(long start, double plateau, double k) {
        /** Figure 2. */
        static Curve from(long start, double size, double plateau) {
            return new Curve(start, plateau, StrictMath.cbrt((plateau - size) / C));
        }

        /** Figure 1. */
        double at(long time) {
            double offset = Time.toSeconds(time - start) - k;
            return C * offset * offset * offset + plateau;
        }
    }

    private final Window window;
    private final Options options;
    private HyStart hyStart;
    private @Nullable Curve curve;

    /** W_max; 0 before the first loss and after a timeout, when the curve starts on its plateau (4.8 and 4.10). */
    private double plateau;

    /** The size before the last reduction: cwnd_prior. */
    private double prior;

    /** What Reno's window would be: W_est. */
    private double reno;

    Cubic(Window window, Options options) {
        this.window = window;
        this.options = options;
        hyStart = new HyStart(window);
    }

    @Override
    public void acknowledged(int segments, long roundTrip) {
        if (!window.isInSlowStart()) {
            avoidCongestion(segments);
        } else if (options.hystart() && hyStart.findsPathFull(roundTrip)) {
            window.endSlowStart();
        } else {
            window.resize(Math.min(window.size() + segments, window.threshold()));
        }
    }

    private void avoidCongestion(int segments) {
        double size = window.size();
        if (curve == null) {
            curve = Curve.from(window.now(), size, Math.max(plateau, size));
            reno = size;
        }
        reno += (reno < prior ? ALPHA : 1) * segments / size; // Figure 4
        if (options.renoFriendly() && curve.at(window.now()) < reno) { // 4.3
            window.resize(Math.max(size, reno));
        } else { // 4.2, 4.4 and 4.5
            double target = Math.max(size, Math.min(curve.at(window.now() + window.smoothedRoundTrip()), 1.5 * size));
            window.resize(Math.min(target, size + segments * (target - size) / size));
        }
    }

    /** Sections 4.6 and 4.7. */
    @Override
    public double thresholdAfterLoss() {
        prior = window.size();
        plateau = options.fastConvergence() && prior < plateau ? prior * (1 + BETA) / 2 : prior;
        curve = null;
        return BETA * window.flight();
    }

    /** Section 4.8. */
    @Override
    public double thresholdAfterTimeout() {
        double threshold = thresholdAfterLoss();
        plateau = 0;
        hyStart = new HyStart(window);
        return threshold;
    }
}
