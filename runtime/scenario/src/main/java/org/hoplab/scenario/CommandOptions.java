package org.hoplab.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;
import org.hoplab.scenario.text.Yaml;

/** A command's parameters, read from the options that were typed. */
public final class CommandOptions implements Settings {
    /** The options that Hoplab gives every command, or those with a scenario. */
    private static final List<String> RESERVED = List.of("json", "set", "seed", "help", "version", "plugins", "debug");

    private final Place place;
    private final Settings values;

    /**
     * Checks the options.
     *
     * @param typed the values of each option that was given, by its name; a flag has none
     * @param nodes is asked only if an option names a node
     */
    public CommandOptions(
            Plugin command,
            Map<String, List<String>> typed,
            Catalog catalog,
            Supplier<Topology> nodes,
            Consumer<String> warnings) {
        place = new Place(Source.typed(command.name(), ""), 0);
        boolean namesNodes = command.parameters().stream()
                .anyMatch(option -> namesNodes(option.type())
                        && (typed.containsKey(option.name())
                                || option.defaultText().isPresent()));
        Topology topology = namesNodes ? nodes.get() : Topology.numbered(List.of(), List.of());
        SettingsReader reader = new SettingsReader(catalog, topology, new InputFiles(), warnings);
        Mapping block = Mapping.empty(place);
        for (Parameter<?> option : command.parameters()) {
            List<String> words = typed.get(option.name());
            if (option.type().form() == Type.Form.FLAG) {
                block = block.with(option.name(), new Scalar(Boolean.toString(words != null), place));
            } else if (words != null) {
                block = block.with(option.name(), valueOf(option, words));
            } else if (option.isRequired()) {
                throw place.error("--" + option.name() + " is missing (" + option.help() + ")");
            }
        }
        values = reader.read(SettingsReader.OPTIONS, block, command.parameters(), List.of());
    }

    /** Why a command's parameters cannot be options, if they cannot. */
    public static Optional<String> problem(Plugin command) {
        for (Parameter<?> option : command.parameters()) {
            if (RESERVED.contains(option.name())) {
                return Optional.of("the option --" + option.name() + " is Hoplab's own");
            }
            if (!option.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
                return Optional.of("the option '" + option.name() + "' is not lower case with dashes");
            }
            if (option.type().form() == Type.Form.FLAG
                    && !option.defaultText().orElse("false").equals("false")) {
                return Optional.of("the flag --" + option.name() + " must be off unless it is given");
            }
        }
        return Optional.empty();
    }

    private static boolean namesNodes(Type<?> type) {
        return type.form() == Type.Form.NODE
                || type.form() == Type.Form.NODES
                || type.element().filter(CommandOptions::namesNodes).isPresent()
                || type.fields().stream().anyMatch(field -> namesNodes(field.type()));
    }

    private Value valueOf(Parameter<?> option, List<String> words) {
        Type<?> type = option.type();
        if (type.form() == Type.Form.LIST || type.form() == Type.Form.NODES) {
            Type<?> element = type.element().orElse(Type.NODE);
            List<Value> items = words.stream()
                    .flatMap(word -> isBlock(element, word) ? Stream.of(word) : Stream.of(word.split(",", -1)))
                    .map(word -> valueOf(element, word.strip()))
                    .toList();
            return items.size() == 1 ? items.get(0) : new Value.Sequence(items, place);
        }
        if (words.size() != 1) {
            throw place.error("--" + option.name() + " needs one value");
        }
        return valueOf(type, words.get(0));
    }

    private Value valueOf(Type<?> type, String word) {
        return isBlock(type, word) ? Yaml.parse(place.toString(), word) : new Scalar(word, place);
    }

    private static boolean isBlock(Type<?> type, String word) {
        return type.form() != Type.Form.TEXT && word.startsWith("{");
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return values.get(parameter);
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
        return values.find(parameter);
    }

    @Override
    public InputException error(Parameter<?> parameter, String cause) {
        return values.error(parameter, cause);
    }

    @Override
    public InputException error(String cause) {
        return place.error(cause);
    }

    @Override
    public String nameOf(int node) {
        return values.nameOf(node);
    }

    @Override
    public void warn(String message) {
        values.warn(message);
    }
}
