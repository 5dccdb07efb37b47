package org.hoplab.format.maps;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.NetworkBuilder.LinkEntry;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.format.maps.JsonObjects.Item;

/** Reads the JSON formats that have a list of nodes and a list of links. */
final class JsonGraph {
    /** What a map says of a link that is read here, and not as one of its attributes. */
    private static final Set<String> MAP_KEYS = Set.of("type", "vpn", "source_addr", "target_addr");

    private enum Dialect {
        MESHVIEWER("meshviewer", Fit.CERTAIN),
        MESHNET_LAB("meshnet-lab", Fit.LIKELY),
        NETJSON("NetJSON", Fit.CERTAIN),
        NODE_LINK("NetworkX node-link", Fit.LIKELY);

        final String title;
        final Fit fit;

        Dialect(String title, Fit fit) {
            this.title = title;
            this.fit = fit;
        }
    }

    private final InputFile file;
    private final Set<String> nodeKeys = new HashSet<>();
    private final Set<String> linkKeys = new HashSet<>();
    private final Costs costs;
    private final BabelCosts babel = new BabelCosts();
    private final LinkEnds ends = new LinkEnds();
    private final Item graph;
    private final Dialect dialect;

    /** A first pass checks the syntax and sees which keys occur. */
    private JsonGraph(InputFile file) {
        this.file = file;
        costs = new Costs(file);
        Consumer<Item> survey = link -> {
            linkKeys.addAll(link.values().keySet());
            link.text("cost").ifPresent(costs::survey);
            babel.survey(link);
            ends.survey(link);
        };
        graph = JsonObjects.walk(
                file,
                Map.of("nodes", node -> nodeKeys.addAll(node.values().keySet()), "links", survey, "edges", survey));
        dialect = dialect();
    }

    static Optional<Reading> recognise(InputFile file) {
        JsonGraph json = new JsonGraph(file);
        if (json.linkKeys.contains("remoteIP")) {
            throw file.error(
                    1, "these are the links of one olsrd node, which are not read; ask jsoninfo for /topology/mid");
        }
        return JsonObjects.hasLinks(json.graph)
                ? Optional.of(Reading.ofNetwork(
                        json.dialect.title, json.dialect.fit, (network, settings) -> json.read(network)))
                : Optional.empty();
    }

    private Dialect dialect() {
        if (graph.text("type").filter(type -> type.startsWith("Network")).isPresent()
                || (linkKeys.contains("cost") && graph.text("directed").isEmpty())) {
            return Dialect.NETJSON;
        }
        if (graph.text("directed").isPresent() || graph.lists().containsKey("edges")) {
            return Dialect.NODE_LINK;
        }
        return nodeKeys.contains("node_id") ? Dialect.MESHVIEWER : Dialect.MESHNET_LAB;
    }

    private void read(NetworkBuilder network) {
        boolean xyAreDegrees =
                dialect == Dialect.MESHNET_LAB && (linkKeys.contains("source_tq") || linkKeys.contains("type"));
        if (xyAreDegrees || dialect == Dialect.MESHVIEWER || dialect == Dialect.NETJSON) {
            network.selfReported();
        }
        JsonObjects.walk(file, Map.of("nodes", node -> addNode(node, xyAreDegrees, network)));
        ends.settle(file, dialect == Dialect.NODE_LINK);
        if (dialect == Dialect.NETJSON) {
            costs.settle(graph.text("protocol").orElse(""), graph.text("metric").orElse(""));
        }
        Consumer<Item> links = link -> addLink(link, network);
        JsonObjects.walk(file, Map.of("links", links, "edges", links));
        babel.report(file);
    }

    private void addNode(Item node, boolean xyAreDegrees, NetworkBuilder network) {
        String name = name(node, dialect == Dialect.MESHVIEWER ? "node_id" : "id");
        node.spread("pos", "x", "y", "z");
        // GeoJSON, as OpenWISP has it for a location.
        node.spread("coordinates", "longitude", "latitude", "altitude");
        if (xyAreDegrees) {
            node.rename("x", "latitude");
            node.rename("y", "longitude");
        }
        network.node(name, node.line()).attributes(node.values());
        ends.list(name, node.lists().getOrDefault("local_addresses", List.of()));
    }

    /** NetworkX writes the node {@code (0, 1)} as a list. */
    private String name(Item item, String key) {
        return item.text(key)
                .or(() -> Optional.ofNullable(item.lists().get(key)).map(parts -> "(" + String.join(", ", parts) + ")"))
                .map(name -> Normalizer.normalize(name, Normalizer.Form.NFC))
                .orElseThrow(
                        () -> file.error(item.line(), "'" + key + "' is missing; " + dialect.title + " has it here"));
    }

    private void addLink(Item item, NetworkBuilder network) {
        String source = ends.nodeOf(name(item, "source"));
        String target = ends.nodeOf(name(item, "target"));
        // In meshnet-lab the list of nodes is optional, and only adds to what the links say.
        boolean nodesAreListed = dialect != Dialect.MESHNET_LAB && graph.lists().containsKey("nodes");
        if (nodesAreListed && !(ends.isListed(source) && ends.isListed(target))) {
            network.leaveOut("link", "to a node that the file does not list");
            return;
        }
        Map<String, Excerpt> attributes = attributesOf(item);
        Optional<LinkEntry> link = dialect == Dialect.NETJSON
                ? costs.link(source, target, Optional.ofNullable(item.values().get("cost")), item.line(), network)
                : Optional.of(network.link(source, target, item.line()));
        link.ifPresent(entry -> {
            typeOf(item).ifPresent(entry::type);
            if (dialect != Dialect.NETJSON) {
                orient(entry);
            }
            entry.attributes(attributes);
            babel.correct(item, entry, file);
        });
    }

    private void orient(LinkEntry link) {
        if (graph.text("directed").filter("true"::equals).isPresent() && !linkKeys.contains("source_tq")) {
            link.oneWay();
        } else {
            link.bothWays();
        }
        if (dialect == Dialect.MESHVIEWER) {
            // Such a map rates every link that works.
            link.delivery(0, 0);
        }
    }

    /** Lists and objects are passed on by their names alone, so that the user hears of them. */
    private Map<String, Excerpt> attributesOf(Item link) {
        Map<String, Excerpt> attributes = new LinkedHashMap<>(link.values());
        if (dialect != Dialect.NODE_LINK) {
            attributes.keySet().removeAll(MAP_KEYS);
        }
        if (dialect == Dialect.NETJSON) {
            attributes.keySet().removeAll(Set.of("cost", "cost_text"));
        }
        link.lists().keySet().stream()
                .filter(key -> !key.equals("source") && !key.equals("target"))
                .forEach(key -> attributes.put(key + ".*", new Excerpt("*", link.line())));
        return attributes;
    }

    /** Empty where the link is taken to be radio. Older maps have only a flag for tunnels. */
    private Optional<String> typeOf(Item link) {
        if (dialect == Dialect.NODE_LINK) {
            return Optional.empty();
        }
        return link.text("type")
                .or(() -> link.text("vpn").filter("true"::equals).map(flag -> "vpn"))
                .or(() -> Optional.of("unknown")
                        .filter(type -> dialect == Dialect.MESHVIEWER && linkKeys.contains("type")));
    }
}
