package org.hoplab.api.rate;

import org.osgi.annotation.versioning.ProviderType;

/** A modulation and code that a radio can send with. */
@ProviderType
public interface Rate {
    /** As in a scenario: {@code 54Mbps}, {@code mcs7}. */
    String name();

    /** In bits a second. */
    double bitRate();

    /** The nanoseconds that a frame of so many bytes is on the air, with its preamble. */
    long airtime(int bytes);

    /** The least ratio of signal to noise, not in decibels, at which so many bits all arrive with this probability. */
    double snrFor(double probability, int bits);
}
