package org.hoplab.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting. It is required unless it has a default or is {@linkplain #optional optional}.
 *
 * <pre>{@code
 * static final Parameter<Long> SLOT = Parameter.of("slot", Type.TIME.positive(), "Length of a slot").orElse("1ms");
 * }</pre>
 */
public final class Parameter<T> {
    /** The default {@code text}, which applies while the parameter {@code chooser} has this {@code value}. */
    public record Preset(Parameter<?> chooser, Enum<?> value, String text) {}

    private final String name;
    private final Type<T> type;
    private final String help;
    private final boolean required;
    private final @Nullable String defaultText;
    private final @Nullable Parameter<T> defaultParameter;
    private final List<Preset> presets;

    private Parameter(
            String name,
            Type<T> type,
            String help,
            boolean required,
            @Nullable String defaultText,
            @Nullable Parameter<T> defaultParameter,
            List<Preset> presets) {
        this.name = name;
        this.type = type;
        this.help = help;
        this.required = required;
        this.defaultText = defaultText;
        this.defaultParameter = defaultParameter;
        this.presets = presets;
    }

    public static <T> Parameter<T> of(String name, Type<T> type, String help) {
        return new Parameter<>(name, type, help, true, null, null, List.of());
    }

    /** With a default, written as in a scenario: {@code "0.5s"}, {@code "[]"}. */
    public Parameter<T> orElse(String text) {
        return new Parameter<>(name, type, help, false, text, null, presets);
    }

    /** With the value of another parameter, declared before this one, as its default. */
    public Parameter<T> orSameAs(Parameter<T> other) {
        return new Parameter<>(name, type, help, false, null, other, presets);
    }

    /** With the value of another parameter as its default where the user gives that one, and else its default so far. */
    public Parameter<T> orSameAsIfGiven(Parameter<T> other) {
        return new Parameter<>(name, type, help, false, defaultText, other, presets);
    }

    /** With another default for the case that a choice, declared before this parameter, has a certain value. */
    public <E extends Enum<E>> Parameter<T> orElseIf(Parameter<E> chooser, E value, String text) {
        List<Preset> more = Stream.concat(presets.stream(), Stream.of(new Preset(chooser, value, text)))
                .toList();
        return new Parameter<>(name, type, help, required, defaultText, defaultParameter, more);
    }

    /** May be left out, and has no value then. Read it with {@link Settings#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(name, type, help, false, null, null, presets);
    }

    public String name() {
        return name;
    }

    public Type<T> type() {
        return type;
    }

    public String help() {
        return help;
    }

    public boolean isRequired() {
        return required;
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    public Optional<Parameter<T>> defaultParameter() {
        return Optional.ofNullable(defaultParameter);
    }

    /** The first of these that applies takes the place of the default. */
    public List<Preset> presets() {
        return presets;
    }
}
