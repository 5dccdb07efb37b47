package org.hoplab.api.link;

import org.osgi.annotation.versioning.ConsumerType;

/** The content of a control packet or a routing header. Receivers get the very same object, so it must be immutable. */
@ConsumerType
public interface Message {
    /** Its size on the air. */
    int bytes();

    /** Whether a broadcast of it goes at the rate of data, as a probe must, and not at the MAC's most robust rate. */
    default boolean needsDataRate() {
        return false;
    }
}
