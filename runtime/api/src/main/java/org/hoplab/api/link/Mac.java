package org.hoplab.api.link;

import java.util.OptionalLong;
import org.hoplab.api.QueueLimit;
import org.osgi.annotation.versioning.ConsumerType;

/** Medium access for all nodes of a run. It stores no packets: it pulls one from the {@link LinkLayer} when it can send. */
@ConsumerType
public interface Mac {
    /**
     * A node may have something new to send. This can come from inside any call to the link layer, so start a timer
     * rather than pull here.
     */
    void wake(int node);

    /** A node was switched off. Forget its frames without ending them: they are lost. The channel no longer reaches it. */
    void failed(int node);

    QueueLimit queueLimit();

    /** The length of a slot, if each node sends one data packet in each with no interference. Then there is a capacity. */
    default OptionalLong slot() {
        return OptionalLong.empty();
    }

    /** The bit rate of data frames, which the true quality of links refers to. */
    default double dataRate() {
        return Channel.ANY_RATE;
    }
}
