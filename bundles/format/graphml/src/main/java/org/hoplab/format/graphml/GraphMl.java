package org.hoplab.format.graphml;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.Settings;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.NetworkBuilder.LinkEntry;
import org.hoplab.api.format.NetworkBuilder.NodeEntry;
import org.hoplab.api.world.Position;

/** Reads GraphML. The attributes of nodes and edges have the names of the tables' columns. */
final class GraphMl {
    private static final int MAX_DEPTH = 50;
    private static final Pattern NUMBER = Pattern.compile("[\\d.]+ ?%?");

    /** The declaration of an attribute. */
    private record Key(String name, String domain, Optional<Excerpt> fallback) {}

    private final InputFile file;
    private final NetworkBuilder network;
    private final XMLStreamReader xml;
    private final int linesAbove;
    private final double metresInAPixel;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private int depth;
    private boolean hasGraph;
    private boolean hasDrawnNodes;

    private GraphMl(
            InputFile file, NetworkBuilder network, XMLStreamReader xml, int linesAbove, double metresInAPixel) {
        this.file = file;
        this.network = network;
        this.xml = xml;
        this.linesAbove = linesAbove;
        this.metresInAPixel = metresInAPixel;
    }

    static void read(InputFile file, NetworkBuilder network, Settings settings) {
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
        Optional<Double> pixel = settings.find(GraphMlPlugin.PIXEL);
        // XML allows nothing before its declaration, not even a blank line.
        String text = file.text().stripLeading();
        int blankLines = lineAt(file, file.text().length() - text.length()) - 1;
        try {
            GraphMl reader = new GraphMl(
                    file,
                    network,
                    factory.createXMLStreamReader(new StringReader(text)),
                    blankLines,
                    pixel.orElse(1.0));
            reader.document();
            if (pixel.isPresent() && !reader.hasDrawnNodes) {
                throw settings.error(
                        GraphMlPlugin.PIXEL, "is for the drawings of yEd, and " + file.name() + " is none");
            }
            if (pixel.isEmpty() && reader.hasDrawnNodes) {
                file.warn("the positions are those of the drawing, with a pixel as 1 m; topology.pixel sets the scale");
            }
        } catch (XMLStreamException e) {
            // The parser's own words depend on the machine's language.
            throw file.error(
                    blankLines
                            + (e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNumber())),
                    "not well-formed XML" + (text.contains("</graphml>") ? "" : "; is the file cut off?"));
        }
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
                    network.leaveOut("hyperedge", "of the graph; a link has two ends");
                    text();
                }
                default -> text();
            }
        }
    }

    private void node() throws XMLStreamException {
        String name = required("id");
        if (xml.getAttributeValue(null, "yfiles.foldertype") != null) {
            network.leaveOut("group", "of the drawing; the nodes in it are taken");
            data("node", new Drawing());
            return;
        }
        NodeEntry node = network.node(name, line());
        Drawing drawing = new Drawing();
        Map<String, Excerpt> data = data("node", drawing);
        drawing.label().ifPresent(label -> data.putIfAbsent("label", label));
        // Coordinates that the user gave as properties count before those of the drawing.
        if (drawing.centre().isPresent() && !data.containsKey("x")) {
            hasDrawnNodes = true;
            Position centre = drawing.centre().get();
            node.at(new Position(metresInAPixel * centre.x(), metresInAPixel * centre.y()));
        }
        node.attributes(data);
    }

    /** yEd calls every graph directed, so its arrows count first.  */
    private void edge(boolean directedByDefault) throws XMLStreamException {
        String source = required("source");
        String target = required("target");
        int line = line();
        boolean declared = attribute("directed")
                .map(flag -> flag.equals("true") || flag.equals("1"))
                .orElse(directedByDefault);
        Drawing drawing = new Drawing();
        Map<String, Excerpt> data = data("edge", drawing);
        drawing.label()
                .ifPresent(label ->
                        data.putIfAbsent(NUMBER.matcher(label.text()).matches() ? "weight" : "edge label", label));
        LinkEntry link =
                drawing.pointsBackwards() ? network.link(target, source, line) : network.link(source, target, line);
        (drawing.isDirected().orElse(declared) ? link.oneWay() : link.bothWays()).attributes(data);
    }

    /** The attributes of the node or edge that starts here. A graph inside it is read as part of the whole. */
    private Map<String, Excerpt> data(String domain, Drawing drawing) throws XMLStreamException {
        Map<String, Excerpt> values = new LinkedHashMap<>();
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "data" -> {
                    String id = required("key");
                    Excerpt value = text(drawing);
                    if (!value.text().isEmpty()) {
                        values.put(
                                Optional.ofNullable(keys.get(id)).map(Key::name).orElse(id), value);
                    }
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
        return text(new Drawing());
    }

    /** The same, and shows the drawing all elements within. */
    private Excerpt text(Drawing drawing) throws XMLStreamException {
        int line = line();
        StringBuilder text = new StringBuilder();
        for (int event = advance(); event != XMLStreamConstants.END_ELEMENT; event = advance()) {
            if (event == XMLStreamConstants.CHARACTERS) {
                text.append(xml.getText());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                drawing.see(xml, word -> file.number(word, line()));
                drawing.see(xml.getLocalName(), text(drawing));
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
