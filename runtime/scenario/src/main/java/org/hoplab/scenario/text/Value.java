package org.hoplab.scenario.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A YAML value that remembers where it was written. Scalars stay as typed, so {@code 007} and {@code no} are names. */
public sealed interface Value {
    Place place();

    /** How to call it in "expected X, found Y". */
    String found();

    /** A single value; the text is empty where none was given. */
    record Scalar(String text, Place place) implements Value {
        @Override
        public String found() {
            return text.isEmpty() ? "nothing" : "'" + text + "'";
        }
    }

    record Sequence(List<Value> items, Place place) implements Value {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public String found() {
            return "a list";
        }
    }

    /** One key of a mapping, with the place of the key. */
    record Field(String key, Place place, Value value) {}

    record Mapping(List<Field> fields, Place place) implements Value {
        public Mapping {
            fields = List.copyOf(fields);
        }

        public static Mapping empty(Place place) {
            return new Mapping(List.of(), place);
        }

        public Optional<Value> get(String key) {
            return fields.stream()
                    .filter(field -> field.key().equals(key))
                    .map(Field::value)
                    .findFirst();
        }

        public Mapping with(String key, Value value) {
            List<Field> changed = new ArrayList<>(without(key).fields());
            changed.add(new Field(key, value.place(), value));
            return new Mapping(changed, place);
        }

        public Mapping without(String key) {
            return new Mapping(
                    fields.stream().filter(field -> !field.key().equals(key)).toList(), place);
        }

        /** Refuses the first key that is not a known one. {@code context} starts the message. */
        public void allowOnly(Collection<String> known, String context) {
            for (Field field : fields) {
                if (!known.contains(field.key())) {
                    throw field.place().error(context + Spelling.unknown("key", field.key(), known));
                }
            }
        }

        @Override
        public String found() {
            return "a block of keys";
        }
    }

    /** The items of a list. A lone value is a list of one, and an empty value a list of none. */
    default List<Value> asList() {
        if (this instanceof Sequence sequence) {
            return sequence.items();
        }
        return isEmpty() ? List.of() : List.of(this);
    }

    default boolean isEmpty() {
        return this instanceof Scalar scalar && scalar.text().isEmpty();
    }
}
