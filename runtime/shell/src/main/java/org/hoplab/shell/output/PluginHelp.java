package org.hoplab.shell.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.TypeNames;

/** A plugin's declaration, for people and for scripts. */
public final class PluginHelp {
    private PluginHelp() {}

    public static String text(Kind kind, Plugin plugin) {
        String heading = kind.key() + " " + plugin.name() + ": " + plugin.summary();
        if (plugin instanceof RoutingPlugin routing
                && !routing.defaultEstimators().isEmpty()) {
            heading += "\nDefault estimator: " + String.join(", ", routing.defaultEstimators());
        }
        if (plugin.parameters().isEmpty()) {
            return heading + "\n\nNo parameters.";
        }
        List<List<String>> rows = new ArrayList<>(List.of(ParameterRows.HEADER));
        rows.addAll(ParameterRows.of(plugin.parameters()));
        return heading + "\n\n" + Columns.of("llll", rows);
    }

    public static Map<String, Object> document(Kind kind, Plugin plugin, Catalog.Code code) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("kind", kind.key());
        document.put("name", plugin.name());
        document.put("summary", plugin.summary());
        document.put("version", code.version());
        document.put("hash", code.hash());
        document.put(
                "parameters",
                plugin.parameters().stream().map(PluginHelp::document).toList());
        return document;
    }

    private static Map<String, Object> document(Parameter<?> parameter) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("name", parameter.name());
        document.put("type", TypeNames.of(parameter.type()));
        document.put("range", TypeNames.range(parameter.type()));
        document.put("required", parameter.isRequired());
        ParameterRows.defaultOf(parameter).ifPresent(text -> document.put("default", text));
        document.put("help", parameter.help());
        if (!ParameterRows.fieldsOf(parameter.type()).isEmpty()) {
            document.put(
                    "parameters",
                    ParameterRows.fieldsOf(parameter.type()).stream()
                            .map(PluginHelp::document)
                            .toList());
        }
        return document;
    }
}
