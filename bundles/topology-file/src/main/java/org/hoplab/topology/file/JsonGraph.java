package org.hoplab.topology.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputFile;

/** The {@code nodes} and {@code links} arrays of a JSON file. Of each object it keeps the scalars, as text with a line. */
record JsonGraph(List<Item> nodes, List<Item> links) {
    record Field(String text, int line) {}

    record Item(int line, Map<String, Field> fields) {
        Optional<Field> get(String name) {
            return Optional.ofNullable(fields.get(name));
        }
    }

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    static JsonGraph read(InputFile file) {
        try (JsonParser parser = JSON.createParser(file.text())) {
            Map<String, List<Item>> arrays = new HashMap<>();
            boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
            while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                if (parser.nextToken() == JsonToken.START_ARRAY && (name.equals("nodes") || name.equals("links"))) {
                    arrays.put(name, items(file, parser));
                } else {
                    parser.skipChildren();
                }
            }
            List<Item> nodes = arrays.get("nodes");
            List<Item> links = arrays.get("links");
            if (nodes == null || links == null) {
                throw file.error(1, "not a meshviewer map: expected an object with the lists 'nodes' and 'links'");
            }
            if (parser.nextToken() != null) {
                throw file.error(line(parser), "more JSON follows the end of the map");
            }
            return new JsonGraph(nodes, links);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw file.error(
                    line,
                    "not valid JSON: "
                            + e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ starting).*", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Item> items(InputFile file, JsonParser parser) throws IOException {
        List<Item> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw file.error(line(parser), "expected an object, found " + parser.getText());
            }
            Item item = new Item(line(parser), new HashMap<>());
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                JsonToken value = parser.nextToken();
                if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
                    item.fields().put(name, new Field(parser.getText().strip(), line(parser)));
                }
                parser.skipChildren();
            }
            items.add(item);
        }
        return items;
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
