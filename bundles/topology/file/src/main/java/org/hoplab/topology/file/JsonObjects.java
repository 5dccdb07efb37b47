package org.hoplab.topology.file;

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

/** Walks through the lists of objects in a JSON graph. It keeps none of them, so a limit holds under a small heap. */
final class JsonObjects {
    /** The objects within a node or a link whose values count as its own. */
    private static final Set<String> NESTED = Set.of("location", "properties");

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

    /** An object's scalars, and its lists of scalars. */
    record Item(int line, Map<String, Excerpt> values, Map<String, List<String>> lists) {
        Item(int line) {
            this(line, new LinkedHashMap<>(), new LinkedHashMap<>());
        }

        Optional<String> text(String key) {
            return Optional.ofNullable(values.get(key)).map(Excerpt::text).filter(text -> !text.isEmpty());
        }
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
        try (JsonParser parser = JSON.createParser(file.text())) {
            return new JsonObjects(file, parser, readers).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Item document() throws IOException {
        try {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                graph();
                if (parser.nextToken() != null) {
                    throw file.error(line(), "more JSON follows the end of the graph");
                }
            }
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

    private void graph() throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            Consumer<Item> reader = readers.get(name);
            if (value == JsonToken.START_ARRAY && name.equals("collection")) {
                collection();
            } else if (value == JsonToken.START_ARRAY && reader != null) {
                if (graph.lists().put(name, List.of()) != null) {
                    throw file.error(line(), "the key '" + name + "' is given twice");
                }
                items(reader);
            } else if (value.isScalarValue()) {
                graph.values().put(name, scalar());
            } else {
                parser.skipChildren();
            }
        }
    }

    /** NetJSON wraps graphs in a collection. */
    private void collection() throws IOException {
        for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
            if (index > 0 || parser.currentToken() != JsonToken.START_OBJECT) {
                throw file.error(line(), "a collection must hold one graph and nothing else; save that on its own");
            }
            graph();
        }
    }

    private void items(Consumer<Item> reader) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw file.error(line(), "expected an object, found " + parser.getText());
            }
            Item item = new Item(line());
            fields(item, false);
            reader.accept(item);
        }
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
                item.lists().put(name, scalars());
            } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                item.values().merge(name, scalar(), (earlier, later) -> nested ? earlier : later);
            } else {
                parser.skipChildren();
            }
        }
    }

    private List<String> scalars() throws IOException {
        List<String> scalars = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken().isScalarValue()) {
                scalars.add(scalar().text());
            }
            parser.skipChildren();
        }
        return scalars;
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
