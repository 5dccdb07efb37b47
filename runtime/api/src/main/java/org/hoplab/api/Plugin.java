package org.hoplab.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A named, self-describing model. A plugin is a stateless Declarative Services component that implements one of the
 * sub-interfaces; all state belongs in the plain objects that it makes for a run.
 */
@ConsumerType
public interface Plugin {
    /** The name that scenarios use: lower case with dashes, unique within the plugin's kind. */
    String name();

    /** One line for listings. */
    String summary();

    /** All that a scenario may set. Validation and help come from this declaration. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
