package org.hoplab.format.maps;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.jspecify.annotations.Nullable;

/** Walks through the lists of objects in a JSON graph. It keeps none of them, so a limit holds under a small heap. */
final class JsonObjects {
    /** The objects within a node or a link whose values count as its own. */
    private static final Set<String> NESTED = Set.of("location", "position", "properties", "main");

    private static final Pattern WHOLE_AS_FLOAT = Pattern.compile("-?\\d+\\.0+");
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(50)
                    .maxStringLength(1_000_000)
                    .build())
            .build();

    /**
     * An object of a list.
     *
     * @param values its scalars
     * @param lists the scalars in each of its lists; an object within it is here as an empty list
     * @param children the objects in each of its lists
     */
    record Item(
            int line, Map<String, Excerpt> values, Map<String, List<String>> lists, Map<String, List<Item>> children) {
        Item(int line) {
            this(line, new LinkedHashMap<>(), new LinkedHashMap<>(), new HashMap<>());
        }

        List<Item> objects(String key) {
            return children.getOrDefault(key, List.of());
        }

        String required(String key, InputFile file) {
            return text(key).orElseThrow(() -> file.error(line, "'" + key + "' is missing"));
        }

        /** Gives the members of a list these names, unless they are taken. */
        void spread(String key, String... names) {
            List<String> members = lists.getOrDefault(key, List.of());
            for (int i = 0; i < Math.min(names.length, members.size()); i++) {
                values.putIfAbsent(names[i], new Excerpt(members.get(i), line));
            }
        }

        void rename(String key, String name) {
            Optional.ofNullable(values.remove(key)).ifPresent(value -> values.putIfAbsent(name, value));
        }

        Optional<String> text(String key) {
            return Optional.ofNullable(values.get(key)).map(Excerpt::text).filter(text -> !text.isEmpty());
        }
    }

    @FunctionalInterface
    private interface Pass {
        void run(JsonObjects json) throws IOException;
    }

    private final InputFile file;
    private final JsonParser parser;
    private final Map<String, Consumer<Item>> readers;
    private final Item graph = new Item(1);

    private JsonObjects(InputFile file, JsonParser parser, Map<String, Consumer<Item>> readers) {
        this.file = file;
        this.parser = parser;
        this.readers = readers;
    }

    /**
     * Gives the objects of each list to the reader of its name.
     *
     * @return the graph's own scalars, and an empty list for each list that it has
     */
    static Item walk(InputFile file, Map<String, Consumer<Item>> readers) {
        return parse(file, readers, JsonObjects::document);
    }

    /** Gives the reader each object of a file that has one after another. */
    static void walkSequence(InputFile file, Consumer<Item> reader) {
        parse(file, Map.of(), json -> json.items(reader, null));
    }

    static boolean hasLinks(Item graph) {
        return graph.lists().containsKey("links") || graph.lists().containsKey("edges");
    }

    private static Item parse(InputFile file, Map<String, Consumer<Item>> readers, Pass pass) {
        try (JsonParser parser = JSON.createParser(file.text())) {
            return new JsonObjects(file, parser, readers).run(pass);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void document() throws IOException {
        if (parser.nextToken() == JsonToken.START_OBJECT) {
            graph(graph);
            if (parser.nextToken() != null) {
                throw file.error(line(), "more JSON follows the end of the graph");
            }
        }
    }

    private Item run(Pass pass) throws IOException {
        try {
            pass.run(this);
            return graph;
        } catch (StreamConstraintsException e) {
            throw file.error(
                    line(), "past the limits for JSON: 50 levels, and 1 MB for a text or 1,000 digits for a number");
        } catch (JsonProcessingException e) {
            String message = e.getOriginalMessage();
            throw file.error(
                    e.getLocation() == null ? line() : e.getLocation().getLineNr(),
                    "not valid JSON: "
                            + (e instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")
                                    ? "it ends too early; is the file cut off?"
                                    : message.replaceAll(
                                            "(?s)( \\((start marker|for \\w+ starting)|: enable `).*", "")));
        }
    }

    private void graph(Item object) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            Consumer<Item> reader = readers.get(name);
            if (value == JsonToken.START_ARRAY && name.equals("collection")) {
                collection();
            } else if (value == JsonToken.START_ARRAY && reader != null) {
                if (object.lists().put(name, List.of()) != null) {
                    throw file.error(line(), "the key '" + name + "' is given twice");
                }
                items(reader, JsonToken.END_ARRAY);
            } else if (value.isScalarValue()) {
                object.values().putIfAbsent(name, scalar());
            } else {
                parser.skipChildren();
            }
        }
    }

    /** NetJSON wraps a graph in a collection, where olsrd has its routes too. */
    private void collection() throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Item member = new Item(requireObject());
            graph(member);
            if (!member.lists().isEmpty()) {
                if (!graph.lists().isEmpty()) {
                    throw file.error(
                            member.line(), "a second NetJSON graph starts here; save the one that you mean on its own");
                }
                graph.values().putAll(member.values());
                graph.lists().putAll(member.lists());
            }
        }
    }

    private void items(Consumer<Item> reader, @Nullable JsonToken end) throws IOException {
        while (parser.nextToken() != end) {
            reader.accept(item());
        }
    }

    private Item item() throws IOException {
        Item item = new Item(requireObject());
        fields(item, false);
        return item;
    }

    /** Returns the line where it starts. */
    private int requireObject() throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw file.error(line(), "expected an object, found " + parser.getText());
        }
        return line();
    }

    private void fields(Item item, boolean nested) throws IOException {
        Set<String> seen = new HashSet<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (!seen.add(name)) {
                throw file.error(line(), "the key '" + name + "' is given twice");
            }
            if (value == JsonToken.START_OBJECT && NESTED.contains(name)) {
                fields(item, true);
            } else if (value == JsonToken.START_ARRAY) {
                list(item, name);
            } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                item.values().merge(name, scalar(), (earlier, later) -> nested ? earlier : later);
            } else if (value == JsonToken.START_OBJECT) {
                item.lists().put(name, List.of());
                parser.skipChildren();
            }
        }
    }

    private void list(Item item, String name) throws IOException {
        List<String> scalars = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken().isScalarValue()) {
                scalars.add(scalar().text());
            } else if (parser.currentToken() == JsonToken.START_OBJECT) {
                item.children().computeIfAbsent(name, key -> new ArrayList<>()).add(item());
            } else {
                parser.skipChildren();
            }
        }
        item.lists().put(name, scalars);
    }

    /** JSON's numbers 38.0 and 38 are the same, also as ids. Its strings stay as typed. */
    private Excerpt scalar() throws IOException {
        String text = parser.currentToken() == JsonToken.VALUE_NULL
                ? ""
                : parser.getText().strip();
        boolean whole = parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
                && WHOLE_AS_FLOAT.matcher(text).matches();
        return new Excerpt(whole ? text.substring(0, text.indexOf('.')) : text, line());
    }

    private int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }
}
