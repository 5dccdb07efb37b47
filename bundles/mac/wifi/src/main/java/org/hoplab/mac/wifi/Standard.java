package org.hoplab.mac.wifi;

import org.hoplab.api.Time;
import org.hoplab.mac.contentioncore.Timing;

/** The amendments of 802.11, by what sets their times apart. 802.11n is taken at 5 GHz. */
enum Standard {
    A,
    G,
    N;

    /** How long a radio takes to notice a preamble. */
    static final long DETECTION = 4 * Time.MICROSECOND;

    /** An ad hoc network of 802.11g keeps the long slot of 802.11b. */
    long usualSlot() {
        return (this == G ? 20 : 9) * Time.MICROSECOND;
    }

    /** The silence after each frame, which makes up for the shorter SIFS at 2.4 GHz. */
    long extension() {
        return this == G ? 6 * Time.MICROSECOND : 0;
    }

    /** 802.11n contends by EDCA, as best-effort traffic. */
    Timing timing(long slot) {
        long sifs = 16 * Time.MICROSECOND - extension();
        return this == N
                ? new Timing(slot, sifs, sifs + 3 * slot, DETECTION, Timing.Access.EDCA)
                : new Timing(slot, sifs, sifs + 2 * slot, DETECTION, Timing.Access.DCF);
    }

    /** What a data frame's header has for quality of service. */
    int qosBytes() {
        return this == N ? 2 : 0;
    }
}
