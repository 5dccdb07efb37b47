package org.hoplab.routing.gibbscore;

import org.hoplab.api.Time;

/** The rate of one flow's packets: their number over the time that they took, with the older ones fading. */
final class RateMeter {
    /** So many mean gaps of silence end a flow. A Poisson flow leaves such a gap once in 22,000 packets. */
    private static final int SILENT_GAPS = 10;

    private final double window;
    private double packets;
    private double seconds;
    private long last;
    private boolean started;

    RateMeter(long window) {
        this.window = Time.toSeconds(window);
    }

    void count(long now) {
        if (hasEnded(now)) {
            packets = 0;
            seconds = 0;
        } else {
            double gap = Time.toSeconds(now - last);
            double fading = StrictMath.exp(-gap / window);
            packets = packets * fading + 1;
            seconds = seconds * fading + gap;
        }
        started = true;
        last = now;
    }

    /** In packets a second. The floor on the time keeps a first burst from looking like a torrent. */
    double rate() {
        return packets / Math.max(seconds, window / 10);
    }

    /** Whether the flow has left, which a fading mean would take several windows to show. */
    boolean hasEnded(long now) {
        double silence = Time.toSeconds(now - last);
        return !started
                || silence > (packets == 0 ? SILENT_GAPS * window : Math.max(window / 10, SILENT_GAPS / rate()));
    }
}
