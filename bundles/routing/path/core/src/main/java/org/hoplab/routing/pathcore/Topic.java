package org.hoplab.routing.pathcore;

import org.hoplab.api.link.Message;

/** Something that a node advertises. */
interface Topic {
    /** How much a change matters, the most first. */
    enum Change {
        /** There is a path again, or no longer, or one that was in use is gone, or a source asks for one. */
        VITAL,
        SIGNIFICANT,
        SLIGHT
    }

    /** Whether traffic from afar depends on it. */
    boolean isWanted();

    /** The content as it is broadcast now. */
    Message announce();
}
