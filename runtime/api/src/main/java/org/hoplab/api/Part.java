package org.hoplab.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A plugin that another is given as the value of a {@linkplain Type#plugin parameter}, with its own checked settings. */
@ProviderType
public interface Part<P extends Plugin> {
    P plugin();

    Settings settings();

    /** The {@linkplain Type#withWords word} that chose it, if it was not chosen by its name. */
    Optional<String> word();
}
