package org.hoplab.scenario;

import java.util.List;
import java.util.Optional;
import org.hoplab.api.Plugin;

/** The plugins that are installed at present. */
public interface Catalog {
    /** Identifies a plugin's code, so that a result can be traced to it. */
    record Code(String version, String hash) {}

    /** In order of name. */
    List<Plugin> plugins(Kind kind);

    Code codeOf(Plugin plugin);

    /** Whether a scenario's channel connects all of its nodes at the start. It takes the engine to find that out. */
    boolean isConnected(Scenario scenario);

    /** The code of the plugin with an id such as {@code routing/dorcd}, if it is installed. */
    default Optional<Code> codeOf(String id) {
        int slash = id.indexOf('/');
        return Kind.named(id.substring(0, Math.max(slash, 0)))
                .flatMap(kind -> named(kind, id.substring(slash + 1)).stream().findFirst())
                .map(this::codeOf);
    }

    /** Those of one name: at most one, unless bundles clash. It may cost less than {@link #plugins}. */
    default List<Plugin> named(Kind kind, String name) {
        return plugins(kind).stream()
                .filter(plugin -> plugin.name().equals(name))
                .toList();
    }
}
