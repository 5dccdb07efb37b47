package org.hoplab.api.link;

import org.osgi.annotation.versioning.ConsumerType;

/** Says who hears a frame that is alone on the air. When frames are sent, and whether they overlap, is the MAC's job. */
@ConsumerType
public interface Channel {
    /** Draws the fate of a frame sent now. */
    Footprint transmit(int sender);

    /** The true probability that each neighbour decodes such a frame. */
    Links delivery(int sender);

    /** The available bandwidth of a node's links in bits a second, where the channel knows it. */
    default Links bandwidth(int sender) {
        return Links.NONE;
    }
}
