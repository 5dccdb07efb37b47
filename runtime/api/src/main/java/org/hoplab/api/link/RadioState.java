package org.hoplab.api.link;

/** What a radio is doing, as far as it matters for the power that it draws. Later releases may add more. */
public enum RadioState {
    /** Listening, which includes sensing a signal that it cannot decode, and a frame's preamble. */
    IDLE,
    /** Taking in the body of a frame that it has locked on to, whoever that is for. */
    RECEIVING,
    TRANSMITTING,
    /** Its node has failed, or has run out of energy. */
    OFF
}
