package org.hoplab.scenario;

import java.util.Map;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.hoplab.scenario.text.Place;

/**
 * A plugin as a scenario chose it.
 *
 * @param description its block with every default filled in, as plain maps, lists and scalars
 */
public record Choice<P extends Plugin>(
        Kind kind, P plugin, Catalog.Code code, Settings settings, Place place, Map<String, Object> description) {
    /** Such as {@code routing/dorcd}. */
    public String id() {
        return kind.key() + "/" + plugin.name();
    }
}
