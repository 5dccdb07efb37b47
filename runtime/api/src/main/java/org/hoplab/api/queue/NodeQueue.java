package org.hoplab.api.queue;

import org.hoplab.api.QueueLimit;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Scheduler;
import org.hoplab.api.link.Packet;
import org.osgi.annotation.versioning.ProviderType;

/** What a discipline is given of its node. */
@ProviderType
public interface NodeQueue extends Scheduler {
    /** This plugin's own stream at this node. */
    RandomStream random();

    /** The MAC's limit for this queue. */
    QueueLimit limit();

    /** The nanoseconds since a packet joined the queue. The time for which the routing held it does not count. */
    long sojournTime(Packet packet);
}
