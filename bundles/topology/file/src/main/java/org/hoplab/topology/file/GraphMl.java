package org.hoplab.topology.file;

import java.io.StringReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;

/** Reads GraphML. The attributes of nodes and edges have the names of the tables' columns. */
final class GraphMl {
    private static final int MAX_DEPTH = 50;

    /** The declaration of an attribute. */
    private record Key(String name, String domain, Optional<Excerpt> fallback) {}

    private final Draft draft;
    private final InputFile file;
    private final Attributes attributes;
    private final XMLStreamReader xml;
    private final int linesAbove;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    private int depth;
    private boolean hasGraph;

    private GraphMl(Draft draft, Attributes attributes, XMLStreamReader xml, int linesAbove) {
        this.linesAbove = linesAbove;
        this.draft = draft;
        file = draft.file();
        this.attributes = attributes;
        this.xml = xml;
    }

    static Optional<Format> recognise(InputFile file) {
        return file.text().contains("<graphml") ? Optional.of(new Format("GraphML", GraphMl::read)) : Optional.empty();
    }

    private static void read(Draft draft, Settings settings) {
        InputFile file = draft.file();
        int doctype = file.text().indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            throw file.error(
                    lineAt(file, doctype),
                    "a DOCTYPE is not allowed, since no DTD or entity is ever resolved; remove it");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        Attributes attributes = new Attributes(file, settings);
        // XML allows nothing before its declaration, not even a blank line.
        String text = file.text().stripLeading();
        int blankLines = lineAt(file, file.text().length() - text.length()) - 1;
        try {
            new GraphMl(draft, attributes, factory.createXMLStreamReader(new StringReader(text)), blankLines)
                    .document();
        } catch (XMLStreamException e) {
            // The parser's own words depend on the machine's language.
            throw file.error(
                    blankLines
                            + (e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNumber())),
                    "not well-formed XML" + (text.contains("</graphml>") ? "" : "; is the file cut off?"));
        }
        attributes.report();
    }

    private static int lineAt(InputFile file, int offset) {
        return 1
                + (int) file.text().chars().limit(offset).filter(c -> c == '\n').count();
    }

    private void document() throws XMLStreamException {
        while (xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth == 2) {
                switch (xml.getLocalName()) {
                    case "key" -> key();
                    case "graph" -> {
                        if (hasGraph) {
                            throw file.error(line(), "a second graph starts here; a file holds one");
                        }
                        hasGraph = true;
                        graph();
                    }
                    default -> text();
                }
            }
        }
    }

    private void key() throws XMLStreamException {
        String id = required("id");
        String name = attribute("attr.name").orElse(id);
        String domain = attribute("for").orElse("all");
        Optional<Excerpt> fallback = Optional.empty();
        while (nextChild()) {
            boolean isDefault = xml.getLocalName().equals("default");
            Excerpt text = text();
            fallback = isDefault ? Optional.of(text) : fallback;
        }
        keys.put(id, new Key(name, domain, fallback));
    }

    private void graph() throws XMLStreamException {
        boolean directed = attribute("edgedefault").filter("directed"::equals).isPresent();
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "node" -> node();
                case "edge" -> edge(directed);
                case "hyperedge" -> {
                    draft.leaveOut("hyperedge", "of the graph; a link has two ends");
                    text();
                }
                default -> text();
            }
        }
    }

    /** An edge may have named the node already. */
    private void node() throws XMLStreamException {
        String name = required("id");
        int id = draft.node(name, line());
        Row data = file.row(line(), data("node"));
        if (declared.add(name)) {
            draft.places().noteIfUsable(id, data);
        } else {
            draft.leaveOut("node record", "with the id of an earlier one");
        }
    }

    private void edge(boolean directedByDefault) throws XMLStreamException {
        Optional<Direction> direction = draft.direction(required("source"), required("target"), line());
        boolean directed = attribute("directed")
                .map(flag -> flag.equals("true") || flag.equals("1"))
                .orElse(directedByDefault);
        Quality quality = attributes.qualityOf(line(), data("edge"));
        if (directed) {
            direction.ifPresent(way -> draft.addOneWay(way, quality));
        } else {
            direction.ifPresent(way -> draft.addBothWays(way, quality, quality));
        }
    }

    /** The attributes of the node or edge that starts here. A graph inside it is read as part of the whole. */
    private Map<String, Excerpt> data(String domain) throws XMLStreamException {
        Map<String, Excerpt> values = new LinkedHashMap<>();
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "data" -> {
                    String id = required("key");
                    values.put(Optional.ofNullable(keys.get(id)).map(Key::name).orElse(id), text());
                }
                case "graph" -> graph();
                default -> text();
            }
        }
        keys.values().stream()
                .filter(key -> key.domain().equals(domain) || key.domain().equals("all"))
                .forEach(key -> key.fallback().ifPresent(value -> values.putIfAbsent(key.name(), value)));
        return values;
    }

    /** Goes to the start of the present element's next child, or else to its end. */
    private boolean nextChild() throws XMLStreamException {
        int event;
        do {
            event = advance();
        } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT);
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Goes to the end of the element that starts here, and returns its own text. */
    private Excerpt text() throws XMLStreamException {
        int line = line();
        int own = depth;
        StringBuilder text = new StringBuilder();
        while (depth >= own) {
            if (advance() == XMLStreamConstants.CHARACTERS && depth == own) {
                text.append(xml.getText());
            }
        }
        return new Excerpt(text.toString().strip(), line);
    }

    private int advance() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > MAX_DEPTH) {
            throw file.error(line(), "nested deeper than the limit of " + MAX_DEPTH);
        }
        return event;
    }

    private Optional<String> attribute(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name)).filter(value -> !value.isBlank());
    }

    private String required(String name) {
        return attribute(name).orElseThrow(() -> file.error(line(), "this " + xml.getLocalName() + " has no " + name));
    }

    private int line() {
        return linesAbove + xml.getLocation().getLineNumber();
    }
}
