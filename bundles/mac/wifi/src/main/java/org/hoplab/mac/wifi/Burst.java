package org.hoplab.mac.wifi;

import org.hoplab.api.link.Footprint;
import org.hoplab.mac.contentioncore.Signal;

/**
 * A signal on the air.
 *
 * @param start when its sender began
 * @param reached who senses it
 * @param reception the rule of the channel that it was sent on
 */
record Burst(Signal signal, Mode mode, long start, long airtime, Footprint reached, Reception reception) {
    /** When it begins at a node of the footprint. */
    long arrival(int index) {
        return start + reached.delay(index);
    }
}
