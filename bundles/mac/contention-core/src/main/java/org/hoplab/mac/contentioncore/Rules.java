package org.hoplab.mac.contentioncore;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;

/** The settings that every 802.11 MAC has. */
public record Rules(
        boolean rts,
        QueueLimit queue,
        int shortRetryLimit,
        int longRetryLimit,
        int cwMin,
        int cwMax,
        PayloadLimit payloadLimit) {
    private static final int MOST_ATTEMPTS_MODELLED = 100;

    /** A forwarding order is short, and giving it up may duplicate the packet, so it gets twice a frame's attempts. */
    long orderLimit() {
        return 2L * shortRetryLimit;
    }

    /** The contention window after a failed attempt. */
    public int doubled(int window) {
        return Math.min(2 * window + 1, cwMax);
    }

    /**
     * The mean time for each unicast frame that is acknowledged, with its failed attempts and their doubled windows.
     *
     * @param handshake the time of RTS and CTS, if they are used
     * @param exchange the time of the frame and its acknowledgement
     * @param roundTrip the probability that a frame and its answer both arrive
     */
    public double deliveryTime(Timing timing, long handshake, long exchange, double roundTrip) {
        double cleared = rts ? roundTrip : 1;
        double onAir = (double) handshake + cleared * (double) exchange;
        return timeUntilAnswered(timing, onAir, cleared * roundTrip, shortRetryLimit);
    }

    /** The same for any exchange whose attempts each take so long after their backoff, and succeed with this chance. */
    double timeUntilAnswered(Timing timing, double onAir, double success, long attempts) {
        double time = 0;
        double acknowledged = 0;
        int window = cwMin;
        for (int attempt = 0; attempt < Math.min(attempts, MOST_ATTEMPTS_MODELLED); attempt++) {
            time += (1 - acknowledged) * ((double) timing.meanWait(window) + onAir);
            acknowledged += (1 - acknowledged) * success;
            window = doubled(window);
        }
        return time / acknowledged;
    }

    /** The parameters behind the rules. */
    public static final class Declaration {
        private static final Parameter<Boolean> RTS = Parameter.of(
                        "rts", Type.FLAG, "Send RTS and CTS before every unicast frame")
                .orElse("false");
        private static final Parameter<QueueLimit> QUEUE = Parameter.of(
                        "queue", Type.QUEUE_LIMIT, "Data that a node can hold, with the packet being sent")
                .orElse("50");
        private static final Parameter<Integer> SHORT_RETRY_LIMIT = Parameter.of(
                        "short-retry-limit", Type.LIMIT, "Attempts for an RTS, or for a frame without one")
                .orElse("7");
        private static final Parameter<Integer> LONG_RETRY_LIMIT = Parameter.of(
                        "long-retry-limit", Type.LIMIT, "Attempts for a frame after a CTS")
                .orElse("4");
        private static final Parameter<Integer> CW_MAX = Parameter.of(
                        "cw-max", Type.COUNT.between(1, 65_535), "The most that this doubles to")
                .orElse("1023");

        private final Parameter<Integer> cwMin;

        public Declaration(int usualCwMin) {
            cwMin = Parameter.of("cw-min", Type.COUNT.between(1, 65_535), "The most backoff slots at a first attempt")
                    .orElse(Integer.toString(usualCwMin));
        }

        public List<Parameter<?>> parameters() {
            return List.of(RTS, QUEUE, SHORT_RETRY_LIMIT, LONG_RETRY_LIMIT, cwMin, CW_MAX, PayloadLimit.MAX_PAYLOAD);
        }

        public Rules read(Settings settings) {
            if (settings.get(CW_MAX) < settings.get(cwMin)) {
                throw settings.error(CW_MAX, "must be at least cw-min");
            }
            return new Rules(
                    settings.get(RTS),
                    settings.get(QUEUE),
                    settings.get(SHORT_RETRY_LIMIT),
                    settings.get(LONG_RETRY_LIMIT),
                    settings.get(cwMin),
                    settings.get(CW_MAX),
                    PayloadLimit.of(settings));
        }
    }
}
