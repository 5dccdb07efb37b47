package org.hoplab.scenario;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.InputException;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;
import org.hoplab.scenario.text.Value.Sequence;
import org.hoplab.scenario.text.Yaml;

/** A dotted key with a new value, as in {@code --set routing.diversity=2}. */
public record Assignment(String key, Value value) {
    /** Reads {@code KEY=VALUE}; {@code name} stands for it in messages. */
    public static Assignment parse(String name, String text) {
        int equals = text.indexOf('=');
        if (equals <= 0) {
            throw new InputException(name + ": expected KEY=VALUE, such as routing.diversity=2");
        }
        return new Assignment(text.substring(0, equals).strip(), Yaml.parse(name, text.substring(equals + 1)));
    }

    String firstKey() {
        return key.split("\\.", -1)[0];
    }

    /** The document with this value in place of whatever the key had. */
    public Value applyTo(Value document) {
        // The keys of the sweep block have dots of their own.
        return assign(document, List.of(key.split("\\.", key.startsWith(ScenarioReader.SWEEP + ".") ? 2 : -1)), 0);
    }

    /** A scenario's document after each of the assignments in turn. */
    public static Mapping applyAll(List<Assignment> assignments, Mapping document) {
        Value changed = document;
        for (Assignment assignment : assignments) {
            changed = assignment.applyTo(changed);
        }
        return (Mapping) changed;
    }

    private Value assign(Value target, List<String> path, int depth) {
        if (depth == path.size()) {
            return value;
        }
        String step = path.get(depth);
        if (target instanceof Sequence || (depth > 0 && step.matches("\\d+"))) {
            return assignItem(target, path, depth);
        }
        Mapping mapping = target instanceof Mapping block ? block : blockOf((Scalar) target);
        Value child = mapping.get(step).orElse(new Scalar("", value.place()));
        return replaced(mapping, step, assign(child, path, depth + 1));
    }

    /** A key that is there keeps its place: the order of the swept keys is that of the result's columns. */
    private static Mapping replaced(Mapping mapping, String key, Value value) {
        if (mapping.get(key).isEmpty()) {
            return mapping.with(key, value);
        }
        return new Mapping(
                mapping.fields().stream()
                        .map(field -> field.key().equals(key) ? new Value.Field(key, value.place(), value) : field)
                        .toList(),
                mapping.place());
    }

    /** A plugin's bare name grows into a block when it is given a parameter. */
    private static Mapping blockOf(Scalar name) {
        Mapping empty = Mapping.empty(name.place());
        return name.isEmpty() ? empty : empty.with(ChoiceReader.TYPE, name);
    }

    private Value assignItem(Value list, List<String> path, int depth) {
        List<Value> items = new ArrayList<>(list.asList());
        String step = path.get(depth);
        int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : -1;
        if (index == items.size() && depth == path.size() - 1) {
            items.add(value);
        } else if (index >= 0 && index < items.size()) {
            items.set(index, assign(items.get(index), path, depth + 1));
        } else {
            throw value.place()
                    .error(String.join(".", path.subList(0, depth)) + " is a list of " + items.size()
                            + ", numbered from 0; it has no item '" + step + "'");
        }
        return new Sequence(items, list.place());
    }
}
