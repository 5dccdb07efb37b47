package org.hoplab.api.rate;

import java.util.List;
import org.hoplab.api.RandomStream;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link RateControl} is given of its link. Times are nanoseconds. */
@ProviderType
public interface RateLink {
    /** The rates to choose from, slowest first. The first is also the most robust. */
    List<Rate> rates();

    long now();

    RandomStream random();

    /** The airtime that each frame of so many bytes costs at a rate. Aggregated frames share their preamble. */
    long frameTime(Rate rate, int bytes);

    /** The mean time of an attempt at a single frame after so many failures, from its backoff to its acknowledgement. */
    long attemptTime(Rate rate, int bytes, int failures);
}
