package org.hoplab.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one setting. It is required unless it has a default or is {@linkplain #optional optional}.
 *
 * <pre>{@code
 * static final Parameter<Long> SLOT = Parameter.of("slot", Type.TIME.positive(), "Length of a slot").orElse("1ms");
 * }</pre>
 */
public final class Parameter<T> {
    private final String name;
    private final Type<T> type;
    private final String help;
    private final boolean required;
    private final @Nullable String defaultText;
    private final @Nullable Parameter<T> defaultParameter;

    private Parameter(
            String name,
            Type<T> type,
            String help,
            boolean required,
            @Nullable String defaultText,
            @Nullable Parameter<T> defaultParameter) {
        this.name = name;
        this.type = type;
        this.help = help;
        this.required = required;
        this.defaultText = defaultText;
        this.defaultParameter = defaultParameter;
    }

    public static <T> Parameter<T> of(String name, Type<T> type, String help) {
        return new Parameter<>(name, type, help, true, null, null);
    }

    /** With a default, written as in a scenario: {@code "0.5s"}, {@code "[]"}. */
    public Parameter<T> orElse(String text) {
        return new Parameter<>(name, type, help, false, text, null);
    }

    /** With the value of another parameter, declared before this one, as its default. */
    public Parameter<T> orSameAs(Parameter<T> other) {
        return new Parameter<>(name, type, help, false, null, other);
    }

    /** May be left out, and has no value then. Read it with {@link Settings#find}. */
    public Parameter<T> optional() {
        return new Parameter<>(name, type, help, false, null, null);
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
}
