package org.hoplab.api;

import org.osgi.annotation.versioning.ProviderType;

/** Takes what a format finds in a file. It checks values and limits, and names the file and the line of a fault. */
@ProviderType
public interface ContentBuilder {
    /**
     * Counts one part of the file that is not used. Parts with the same noun and reason are reported together.
     *
     * @param noun in the singular, such as {@code "link"}
     * @param why completes "left out 3 links ..."
     */
    void leaveOut(String noun, String why);
}
