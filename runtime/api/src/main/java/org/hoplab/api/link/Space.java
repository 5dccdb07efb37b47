package org.hoplab.api.link;

import org.hoplab.api.RandomStream;
import org.osgi.annotation.versioning.ProviderType;

/** What a channel is given of its run. */
@ProviderType
public interface Space {
    /** The channel's stream for the frames that a node sends. */
    RandomStream random(int node);
}
