package org.hoplab.api.link;

import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Position;
import org.osgi.annotation.versioning.ProviderType;

/** What a channel is given of its run. The methods about positions need a topology that has them. */
@ProviderType
public interface Space {
    long now();

    /** The channel's stream for the frames that a node sends. */
    RandomStream random(int node);

    /** A new stream that is the same at every call, and for either order of the two nodes. */
    RandomStream random(int one, int other);

    /** Whether any node ever moves. If none does, all that follows from positions can be kept. */
    boolean isMoving();

    Position position(int node);

    /** The metres between two nodes now. */
    double distance(int one, int other);

    /** The other nodes that are now at most {@code range} metres from a node, in order of id. */
    int[] near(int node, double range);
}
