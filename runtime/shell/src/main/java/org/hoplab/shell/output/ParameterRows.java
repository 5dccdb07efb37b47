package org.hoplab.shell.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Type;
import org.hoplab.experiment.format.Tree;
import org.hoplab.scenario.text.TypeNames;

/** Declared parameters in words, a row for each, with those of nested blocks under dotted names. */
public final class ParameterRows {
    public static final List<String> HEADER = List.of("Parameter", "Default", "Type", "Meaning");

    private ParameterRows() {}

    public static List<List<String>> of(List<Parameter<?>> parameters) {
        return rows("", parameters).toList();
    }

    private static Stream<List<String>> rows(String prefix, List<Parameter<?>> parameters) {
        return parameters.stream()
                .flatMap(parameter -> Stream.concat(
                        Stream.of(List.of(
                                prefix + parameter.name(),
                                defaultOf(parameter).orElse(parameter.isRequired() ? "(required)" : "-"),
                                typeOf(parameter),
                                parameter.help())),
                        rows(prefix + parameter.name() + ".", fieldsOf(parameter.type()))));
    }

    /** With its range. */
    public static String typeOf(Parameter<?> parameter) {
        String range = TypeNames.range(parameter.type());
        return TypeNames.of(parameter.type()) + (range.isEmpty() ? "" : ", " + range);
    }

    public static Optional<String> defaultOf(Parameter<?> parameter) {
        Optional<String> usual = parameter
                .defaultParameter()
                .map(other -> "as " + other.name()
                        + parameter
                                .defaultText()
                                .map(text -> " if given, else " + text)
                                .orElse(""))
                .or(parameter::defaultText);
        if (parameter.presets().isEmpty()) {
            return usual;
        }
        return Optional.of(parameter.presets().stream()
                .map(preset -> Tree.word(preset.value()).replace('_', '-') + ": " + preset.text())
                .collect(Collectors.joining(", ", usual.orElse("-") + " (", ")")));
    }

    static List<Parameter<?>> fieldsOf(Type<?> type) {
        return type.element().map(ParameterRows::fieldsOf).orElse(type.fields());
    }
}
