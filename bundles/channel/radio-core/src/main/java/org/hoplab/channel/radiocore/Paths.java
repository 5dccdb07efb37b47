package org.hoplab.channel.radiocore;

import org.hoplab.api.link.Space;
import org.osgi.annotation.versioning.ConsumerType;

/** The mean gain between nodes, before barriers and fading, for a channel in which distance alone does not decide. */
@ConsumerType
public interface Paths {
    /** All nodes that might get at least the least gain that was asked for, in order of id. */
    int[] receivers(int sender);

    /** The gain between two nodes that are {@code metres} apart, which is 0 if they have no positions. */
    double gain(int sender, int receiver, double metres);

    /** Makes the paths of a run. */
    @ConsumerType
    @FunctionalInterface
    interface Factory {
        /** A path whose gain is below {@code leastGain} may be left out: no frame would be sensed over it. */
        Paths open(Space space, double leastGain);
    }
}
