package org.hoplab.api.routing;

import org.osgi.annotation.versioning.ProviderType;

/** What a node's MAC can say of the medium, for estimates of delay and bandwidth. Times are nanoseconds. */
@ProviderType
public interface Air {
    /** For how long the MAC has sensed the medium busy so far, with this node's own frames. It never falls. */
    long busyTime();

    /** The mean time for which a unicast frame of this size takes the medium if nothing is lost, with the MAC's overhead. */
    long attemptTime(int bytes);

    /** The same for each frame that gets through, with retries, over a link with these probabilities of delivery. */
    double deliveryTime(int bytes, double forward, double reverse);

    /** The time that a broadcast of this size takes away from data; 0 where control packets travel beside it. */
    long broadcastTime(int bytes);
}
