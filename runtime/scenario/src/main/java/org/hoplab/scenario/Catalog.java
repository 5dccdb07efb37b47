package org.hoplab.scenario;

import java.util.List;
import org.hoplab.api.Plugin;

/** The plugins that are installed at present. */
public interface Catalog {
    /** Identifies a plugin's code, so that a result can be traced to it. */
    record Code(String version, String hash) {}

    /** In order of name. */
    List<Plugin> plugins(Kind kind);

    Code codeOf(Plugin plugin);
}
