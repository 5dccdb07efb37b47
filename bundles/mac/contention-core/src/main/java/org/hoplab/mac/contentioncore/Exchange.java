package org.hoplab.mac.contentioncore;

import org.hoplab.api.link.Frame;

/** A way to get a frame over one hop, as its sender sees it. An attempt ends in a call that concludes or retries. */
interface Exchange {
    /** The station has won the medium for an attempt at this frame. */
    void begin(Frame frame);

    /** The station's own signal has ended. */
    void sent(Signal signal);

    /**
     * A signal about the frame came for the station, and truly ends after {@code delay}.
     *
     * @return whether it was an answer that the exchange was waiting for
     */
    boolean answered(Signal signal, long delay);

    /** The station's timer has run out. */
    void timeUp(Frame frame);
}
