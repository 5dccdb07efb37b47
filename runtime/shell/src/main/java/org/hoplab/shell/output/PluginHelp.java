package org.hoplab.shell.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.api.Type;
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
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Parameter", "Default", "Type", "Meaning")));
        addRows("", plugin.parameters(), rows);
        return heading + "\n\n" + Columns.of("llll", rows);
    }

    private static void addRows(String prefix, List<Parameter<?>> parameters, List<List<String>> rows) {
        for (Parameter<?> parameter : parameters) {
            Type<?> type = parameter.type();
            String range = TypeNames.range(type);
            rows.add(List.of(
                    prefix + parameter.name(),
                    defaultOf(parameter).orElse(parameter.isRequired() ? "(required)" : "-"),
                    TypeNames.of(type) + (range.isEmpty() ? "" : ", " + range),
                    parameter.help()));
            addRows(prefix + parameter.name() + ".", fieldsOf(type), rows);
        }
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
        defaultOf(parameter).ifPresent(text -> document.put("default", text));
        document.put("help", parameter.help());
        if (!fieldsOf(parameter.type()).isEmpty()) {
            document.put(
                    "parameters",
                    fieldsOf(parameter.type()).stream()
                            .map(PluginHelp::document)
                            .toList());
        }
        return document;
    }

    private static List<Parameter<?>> fieldsOf(Type<?> type) {
        return type.element().isPresent() ? fieldsOf(type.element().get()) : type.fields();
    }

    private static Optional<String> defaultOf(Parameter<?> parameter) {
        return parameter.defaultText().or(() -> parameter.defaultParameter().map(other -> "as " + other.name()));
    }
}
