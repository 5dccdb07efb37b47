package org.hoplab.api;

import org.osgi.annotation.versioning.ProviderType;

/** A plugin that another is given as the value of a {@linkplain Type#plugin parameter}, with its own checked settings. */
@ProviderType
public interface Part<P extends Plugin> {
    P plugin();

    Settings settings();
}
