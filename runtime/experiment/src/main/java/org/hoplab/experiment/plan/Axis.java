package org.hoplab.experiment.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.Value;

/** A swept key with its values. */
public record Axis(String key, List<Level> levels) {
    /**
     * One value.
     *
     * @param text as {@code --set} takes it
     * @param label short, and unique on its axis
     */
    public record Level(String text, String label) {}

    public Axis {
        levels = List.copyOf(levels);
    }

    static Axis of(String key, List<Value> values) {
        Map<String, List<Value>> byPlugin = values.stream().collect(Collectors.groupingBy(Axis::pluginOf));
        Map<String, Integer> uses = new HashMap<>();
        List<Level> levels = new ArrayList<>();
        for (Value value : values) {
            String label = label(value, byPlugin.getOrDefault(pluginOf(value), List.of()));
            int use = uses.merge(label, 1, Integer::sum);
            levels.add(new Level(FlowYaml.of(value), use == 1 ? label : label + " (" + use + ")"));
        }
        return new Axis(key, levels);
    }

    /** Whether its values are the protocols that are compared. */
    public boolean choosesRouting() {
        return key.equals(Kind.ROUTING.key()) || key.equals(Kind.ROUTING.key() + "." + Protocols.TYPE);
    }

    /** A plugin goes by its name, with the parameters that tell it from its namesakes. */
    private static String label(Value value, List<Value> namesakes) {
        if (value instanceof Value.Scalar scalar) {
            return scalar.text();
        }
        if (!(value instanceof Value.Mapping block) || pluginOf(block).isEmpty()) {
            return FlowYaml.of(value);
        }
        return pluginOf(block)
                + block.without(Protocols.TYPE).fields().stream()
                        .filter(field -> !namesakes.stream().allMatch(other -> has(other, field)))
                        .map(field -> " " + field.key() + "=" + FlowYaml.of(field.value()))
                        .collect(Collectors.joining());
    }

    private static boolean has(Value value, Value.Field field) {
        return value instanceof Value.Mapping block
                && block.get(field.key()).map(FlowYaml::of).equals(Optional.of(FlowYaml.of(field.value())));
    }

    private static String pluginOf(Value value) {
        Value name =
                value instanceof Value.Mapping block ? block.get(Protocols.TYPE).orElse(value) : value;
        return name instanceof Value.Scalar scalar ? scalar.text() : "";
    }
}
