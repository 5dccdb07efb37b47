package org.hoplab.experiment.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.jspecify.annotations.Nullable;

/** Parsed JSON. Asking for what it does not hold throws {@link Malformed}. */
public record Tree(@Nullable Object value) {
    /** JSON that is not what Hoplab wrote. */
    public static final class Malformed extends RuntimeException {
        public Malformed(String message) {
            super(message);
        }
    }

    /** Reads a file of a result folder, and what it stands for. */
    public static <T> T read(Path file, Function<Tree, T> meaning) {
        return parse(file, Disk.read(file), meaning);
    }

    /** The same for a text that comes from such a file. */
    public static <T> T parse(Path file, String text, Function<Tree, T> meaning) {
        try {
            return meaning.apply(Json.parse(text));
        } catch (Malformed e) {
            throw new InputException(file + " is damaged, or is not Hoplab's: " + e.getMessage());
        }
    }

    public Tree get(String key) {
        Map<?, ?> object = as(Map.class);
        if (!object.containsKey(key)) {
            throw new Malformed("the key '" + key + "' is missing");
        }
        return new Tree(object.get(key));
    }

    /** For a key that may be missing. */
    public Optional<Tree> find(String key) {
        return as(Map.class).containsKey(key) ? Optional.of(get(key)) : Optional.empty();
    }

    public <T> Map<String, T> fields(Function<Tree, T> meaning) {
        Map<String, T> fields = new LinkedHashMap<>();
        Map<?, ?> object = as(Map.class);
        object.forEach((key, field) -> fields.put(String.valueOf(key), meaning.apply(new Tree(field))));
        return fields;
    }

    public <T> List<T> items(Function<Tree, T> meaning) {
        List<?> array = as(List.class);
        return array.stream().map(Tree::new).map(meaning).toList();
    }

    public String text() {
        return as(String.class);
    }

    public long whole() {
        return as(Number.class).longValue();
    }

    /** Null is NaN. */
    public double number() {
        return value == null ? Double.NaN : as(Number.class).doubleValue();
    }

    public <E extends Enum<E>> E constant(Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> word(constant).equals(text()))
                .findFirst()
                .orElseThrow(() -> new Malformed("did not expect '" + text() + "'"));
    }

    /** How a constant is written. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private <T> T as(Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new Malformed("expected a " + type.getSimpleName().toLowerCase(Locale.ROOT));
        }
        return type.cast(value);
    }
}
