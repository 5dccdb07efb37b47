package org.hoplab.format.maps;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.format.maps.JsonObjects.Item;

/** Reads the three layouts of batadv-vis: jsondoc, json and dot. Each gives a neighbour's metric as 255 over its TQ. */
final class BatadvVis {
    private static final Pattern JSON_LINES = Pattern.compile("\\s*+\\{\\s*+\"(?:primary|router)\"\\s*+:");
    private static final Pattern JSON_DOCUMENT = Pattern.compile("\"vis\"\\s*+:\\s*+\\[");
    private static final Pattern DOT_START =
            Pattern.compile("\\s*+digraph\\s*+\\{\\s*+subgraph \"cluster_\\p{XDigit}{2}:");
    private static final Pattern DOT_CLUSTER = Pattern.compile("subgraph \"cluster_([^\"]++)\" ?\\{");
    private static final Pattern DOT_INTERFACE = Pattern.compile("\"([^\"]++)\"(?: \\[peripheries=2])?");
    private static final Pattern DOT_EDGE = Pattern.compile("\"([^\"]++)\" -> \"([^\"]++)\" \\[label=\"([^\"]++)\"]");

    /** The label of a client, which is no node of the mesh. */
    private static final String CLIENT = "TT";

    private record Edge(String router, String neighbour, Excerpt metric) {}

    private final InputFile file;
    private final NetworkBuilder network;
    private final LinkEnds ends = new LinkEnds();
    private final List<Edge> edges = new ArrayList<>();

    private BatadvVis(InputFile file, NetworkBuilder network) {
        this.file = file;
        this.network = network;
    }

    static Optional<Reading> recogniseJson(InputFile file) {
        if (JSON_LINES.matcher(file.text()).lookingAt()) {
            return reading(file, vis -> JsonObjects.walkSequence(file, vis::jsonLine));
        }
        return file.text().contains("\"primary\"")
                        && JSON_DOCUMENT.matcher(file.text()).find()
                ? reading(file, vis -> JsonObjects.walk(file, Map.of("vis", vis::jsonNode)))
                : Optional.empty();
    }

    static Optional<Reading> recogniseDot(InputFile file) {
        return DOT_START.matcher(file.text()).lookingAt() ? reading(file, BatadvVis::dot) : Optional.empty();
    }

    private static Optional<Reading> reading(InputFile file, Consumer<BatadvVis> layout) {
        return Optional.of(Reading.ofNetwork("batadv-vis", Fit.CERTAIN, (network, settings) -> {
            BatadvVis vis = new BatadvVis(file, network);
            layout.accept(vis);
            vis.addLinks();
        }));
    }

    private void jsonNode(Item node) {
        String primary = node.required("primary", file);
        addNode(primary, node.lists().getOrDefault("secondary", List.of()), node.line());
        node.objects("neighbors")
                .forEach(edge ->
                        addEdge(primary, edge.required("neighbor", file), edge.required("metric", file), edge.line()));
        node.lists()
                .getOrDefault("clients", List.of())
                .forEach(client -> addEdge(primary, client, CLIENT, node.line()));
    }

    private void jsonLine(Item line) {
        if (line.text("primary").isPresent()) {
            addNode(line.required("primary", file), List.of(), line.line());
        } else if (line.text("secondary").isPresent()) {
            addNode(line.required("of", file), List.of(line.required("secondary", file)), line.line());
        } else {
            // A client's address is under the key gateway.
            String neighbour = line.text("gateway").orElseGet(() -> line.required("neighbor", file));
            addEdge(line.required("router", file), neighbour, line.required("label", file), line.line());
        }
    }

    private void dot() {
        String primary = "";
        int open = 0;
        int last = 1;
        for (Iterator<Excerpt> lines = file.lines().iterator(); lines.hasNext(); ) {
            Excerpt line = lines.next();
            last = line.line();
            open += line.text().endsWith("{") ? 1 : line.text().equals("}") ? -1 : 0;
            Matcher match = DOT_CLUSTER.matcher(line.text());
            if (match.matches()) {
                primary = match.group(1);
            } else if (match.usePattern(DOT_INTERFACE).matches()) {
                addNode(primary, List.of(match.group(1)), last);
            } else if (match.usePattern(DOT_EDGE).matches()) {
                addEdge(match.group(1), match.group(2), match.group(3), last);
            } else if (!line.text().equals("}") && !line.text().startsWith("digraph")) {
                throw file.error(last, "not a line that batadv-vis writes");
            }
        }
        if (open != 0) {
            throw file.error(last, "the graph is not closed; is the file cut off?");
        }
    }

    private void addNode(String primary, List<String> interfaces, int line) {
        network.node(primary, line);
        ends.list(primary, interfaces);
    }

    private void addEdge(String router, String neighbour, String metric, int line) {
        if (metric.equals(CLIENT)) {
            network.leaveOut("client", "of the routers, since clients do not relay");
        } else {
            edges.add(new Edge(router, neighbour, new Excerpt(metric, line)));
        }
    }

    /** A neighbour that has not reported itself is a node too, known by the one address. */
    private void addLinks() {
        for (Edge edge : edges) {
            int line = edge.metric().line();
            double metric = file.number(edge.metric().text(), line);
            if (metric < 1) {
                throw file.error(
                        line,
                        "expected batadv-vis's metric, which is 255 over the TQ and at least 1; found "
                                + edge.metric().text());
            }
            network.link(ends.nodeOf(edge.router()), ends.nodeOf(edge.neighbour()), line)
                    .tq(1 / metric);
        }
        if (!edges.isEmpty()) {
            file.warn("batadv-vis does not tell radio from cable, so every link is taken as radio");
        }
    }
}
