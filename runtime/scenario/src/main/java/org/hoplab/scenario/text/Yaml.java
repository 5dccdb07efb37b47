package org.hoplab.scenario.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.scenario.text.Value.Field;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;
import org.hoplab.scenario.text.Value.Sequence;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds {@link Value}s from the YAML parser's events, within limits on depth and on what aliases expand to. */
public final class Yaml {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_VALUES = 1_000_000;
    private static final int MAX_CHARACTERS = TextFile.MAX_SCENARIO_MEGABYTES * 1_000_000;
    private static final String MERGE = "<<";

    private record Anchored(Value value, int size) {}

    private final Source source;
    private final boolean hasLines;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private Yaml(String text, Source source, boolean hasLines) {
        this.source = source;
        this.hasLines = hasLines;
        parser = parserOf(text);
    }

    private static Parser parserOf(String text) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        // JSON may be indented with tabs, which the YAML scanner refuses.
        String scanned = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        // Text that was copied from a web page has spaces that do not break.
        return new ParserImpl(settings, new StreamReader(settings, scanned.replace('\u00a0', ' ')));
    }

    public static Value parse(TextFile file) {
        if (file.text().length() > MAX_CHARACTERS) {
            throw file.error(1, "longer than the limit of 16 MB for YAML");
        }
        file.refuseLongLines();
        return new Yaml(file.text(), file.source(), true).document(file.text());
    }

    /** Reads text from a command line; {@code name} stands for it in messages. */
    public static Value parse(String name, String text) {
        return new Yaml(text, Source.typed(name, text), false).document(text);
    }

    private Value document(String text) {
        try {
            if (text.length() > MAX_VALUES) {
                countAhead(parserOf(text));
            }
            parser.next();
            if (parser.next().getEventId() == Event.ID.StreamEnd) {
                return new Scalar("", place(1));
            }
            Value root = value(0);
            parser.next();
            if (!parser.checkEvent(Event.ID.StreamEnd)) {
                throw place(parser.next().getStartMark()).error("a second YAML document starts here; a file holds one");
            }
            return root;
        } catch (MarkedYamlEngineException e) {
            throw syntaxError(e);
        } catch (ReaderException e) {
            int offset = text.indexOf(e.getCodePoint());
            throw place(1
                            + (int) text.chars()
                                    .limit(Math.max(offset, 0))
                                    .filter(c -> c == '\n')
                                    .count())
                    .error(String.format(Locale.ROOT, "the character U+%04X is not allowed in YAML", e.getCodePoint()));
        } catch (YamlEngineException | NumberFormatException e) {
            throw place(0).error("not valid YAML: " + e.getMessage());
        }
    }

    /** Refuses too many values before any is kept, since the limit's worth of them would fill a small heap. */
    private void countAhead(Parser scout) {
        int depth = 0;
        while (scout.hasNext() && depth <= MAX_DEPTH) {
            Event event = scout.next();
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            if (event instanceof NodeEvent) {
                count(1, place(event.getStartMark()));
            }
        }
        values = 0;
    }

    private InputException syntaxError(MarkedYamlEngineException e) {
        Place problem = place(e.getProblemMark());
        Place context = place(e.getContextMark());
        boolean openedEarlier = context.line() > 0 && context.line() < problem.line();
        return problem.error("not valid YAML: " + e.getProblem().strip()
                + (openedEarlier ? " (" + e.getContext() + " that starts at line " + context.line() + ")" : ""));
    }

    private Value value(int depth) {
        Event event = parser.next();
        Place place = place(event.getStartMark());
        if (depth > MAX_DEPTH) {
            throw place.error("nested deeper than the limit of " + MAX_DEPTH);
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw place.error("the alias *" + alias.getAlias().getValue() + " refers to no earlier anchor");
            }
            count(anchored.size(), place);
            return anchored.value();
        }
        int before = values;
        count(1, place);
        Value value = switch (event.getEventId()) {
            case SequenceStart -> sequence(depth, place);
            case MappingStart -> mapping(depth, place);
            default -> new Scalar(((ScalarEvent) event).getValue(), place);
        };
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(value, values - before)));
        return value;
    }

    private void count(int more, Place place) {
        values += more;
        if (values > MAX_VALUES) {
            throw place.error("more than the limit of a million values, counting what aliases repeat");
        }
    }

    private Value sequence(int depth, Place place) {
        List<Value> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(depth + 1));
        }
        parser.next();
        return new Sequence(items, place);
    }

    private Value mapping(int depth, Place place) {
        Map<String, Field> fields = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Value key = value(depth + 1);
            if (!(key instanceof Scalar name)) {
                throw key.place().error("expected a key, found " + key.found());
            }
            Value value = value(depth + 1);
            // The parser places an empty value at the next token, which may be lines away.
            Field field = new Field(name.text(), key.place(), value.isEmpty() ? new Scalar("", key.place()) : value);
            if (fields.putIfAbsent(name.text(), field) != null) {
                throw key.place().error("the key '" + name.text() + "' is given twice");
            }
        }
        parser.next();
        Optional.ofNullable(fields.remove(MERGE)).ifPresent(merge -> inherit(merge.value(), fields));
        return new Mapping(List.copyOf(fields.values()), place);
    }

    /** {@code <<: *other} adds the keys of other blocks that this one lacks. */
    private static void inherit(Value others, Map<String, Field> fields) {
        for (Value other : others.asList()) {
            if (!(other instanceof Mapping block)) {
                throw other.place().error(MERGE + ": expected a block of keys to merge, found " + other.found());
            }
            block.fields().forEach(field -> fields.putIfAbsent(field.key(), field));
        }
    }

    private Place place(Optional<Mark> mark) {
        return place(mark.map(present -> present.getLine() + 1).orElse(0));
    }

    private Place place(int line) {
        return new Place(source, hasLines ? line : 0);
    }
}
