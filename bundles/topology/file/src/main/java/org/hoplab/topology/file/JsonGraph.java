package org.hoplab.topology.file;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.InputFile.Row;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.topology.file.JsonObjects.Item;

/** Reads the JSON formats that have a list of nodes and a list of links. */
final class JsonGraph {
    private static final Column SOURCE_TQ = Column.named("source_tq");
    private static final Column TARGET_TQ = Column.named("target_tq");
    private static final Pattern RADIO = Pattern.compile("wi-?fi|wireless|wlan|radio|mesh|(ieee ?)?802\\.(11|15).*");

    private enum Dialect {
        MESHVIEWER("meshviewer"),
        MESHNET_LAB("meshnet-lab"),
        NETJSON("NetJSON"),
        NODE_LINK("NetworkX node-link");

        final String title;

        Dialect(String title) {
            this.title = title;
        }
    }

    private final InputFile file;
    private final Set<String> nodeKeys = new HashSet<>();
    private final Set<String> linkKeys = new HashSet<>();
    private final Costs costs = new Costs();
    private final LinkEnds ends = new LinkEnds();
    private final Item graph;
    private final Dialect dialect;

    /** A first pass checks the syntax and sees which keys occur. */
    private JsonGraph(InputFile file) {
        this.file = file;
        Consumer<Item> survey = link -> {
            linkKeys.addAll(link.values().keySet());
            costs.survey(link);
            ends.survey(link);
        };
        graph = JsonObjects.walk(
                file,
                Map.of("nodes", node -> nodeKeys.addAll(node.values().keySet()), "links", survey, "edges", survey));
        dialect = dialect();
    }

    static Optional<Format> recognise(InputFile file) {
        JsonGraph json = new JsonGraph(file);
        if (json.graph.lists().isEmpty() && file.text().contains("\"batadv\"")) {
            throw file.error(
                    1, "the older layout of HopGlass and graph.json is not read; use the map's meshviewer.json");
        }
        return json.graph.lists().containsKey("links") || json.graph.lists().containsKey("edges")
                ? Optional.of(new Format(json.dialect.title, json::read))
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

    private void read(Draft draft, Settings settings) {
        boolean isMap = linkKeys.contains("source_tq") || linkKeys.contains("type");
        if (dialect == Dialect.MESHNET_LAB && isMap) {
            draft.places().takeXyAsDegrees();
        }
        JsonObjects.walk(file, Map.of("nodes", node -> addNode(node, draft)));
        ends.settle(draft, dialect == Dialect.NODE_LINK);
        Attributes attributes = new Attributes(file, settings);
        if (dialect == Dialect.NETJSON) {
            costs.settle(graph, file);
        }
        Consumer<Item> links = link -> addLink(link, draft, attributes, settings);
        JsonObjects.walk(file, Map.of("links", links, "edges", links));
        attributes.report();
        if (dialect == Dialect.NETJSON && !settings.get(Options.DIRECTED)) {
            draft.mirror();
        }
    }

    private void addNode(Item node, Draft draft) {
        String name = name(node, dialect == Dialect.MESHVIEWER ? "node_id" : "id");
        List<String> position = node.lists().getOrDefault("pos", List.of());
        if (position.size() >= 2) {
            node.values().putIfAbsent("x", new Excerpt(position.get(0), node.line()));
            node.values().putIfAbsent("y", new Excerpt(position.get(1), node.line()));
        }
        draft.listNode(name, file.row(node.line(), node.values()));
        ends.list(name, node.lists().getOrDefault("local_addresses", List.of()));
    }

    /** NetworkX writes the node {@code (0, 1)} as a list. */
    private String name(Item item, String key) {
        return item.text(key)
                .or(() -> Optional.ofNullable(item.lists().get(key)).map(parts -> "(" + String.join(", ", parts) + ")"))
                .orElseThrow(
                        () -> file.error(item.line(), "'" + key + "' is missing; " + dialect.title + " has it here"));
    }

    private void addLink(Item link, Draft draft, Attributes attributes, Settings settings) {
        String source = ends.nodeOf(name(link, "source"), draft);
        String target = ends.nodeOf(name(link, "target"), draft);
        List<Quality> ways = qualities(link, attributes);
        Optional<String> cable =
                typeOf(link).filter(type -> !RADIO.matcher(type).matches());
        // In meshnet-lab the list of nodes is optional, and only adds to what the links say.
        boolean nodesAreListed = dialect != Dialect.MESHNET_LAB && graph.lists().containsKey("nodes");
        if (cable.isPresent() && settings.get(Options.LINKS) == Options.LinkTypes.RADIO) {
            draft.leaveOut("link", "of type '" + cable.get() + "', not radio (topology.links=all takes them)");
        } else if (nodesAreListed && !(draft.has(source) && draft.has(target))) {
            draft.leaveOut("link", "to a node that the file does not list");
        } else if (dialect != Dialect.NODE_LINK && ways.stream().anyMatch(way -> way.delivery() == 0)) {
            draft.leaveOut(
                    "link", dialect == Dialect.NETJSON ? Costs.WHY_BROKEN : "without a positive quality both ways");
        } else {
            draft.direction(source, target, link.line()).ifPresent(direction -> {
                if (ways.size() == 1) {
                    draft.addOneWay(direction, ways.get(0));
                } else {
                    draft.addBothWays(direction, ways.get(0), ways.get(1));
                }
            });
        }
    }

    /** Empty where the link is taken to be radio. Older maps have only a flag for tunnels. */
    private Optional<String> typeOf(Item link) {
        if (dialect == Dialect.NODE_LINK) {
            return Optional.empty();
        }
        return link.text("type")
                .map(type -> type.toLowerCase(Locale.ROOT))
                .or(() -> link.text("vpn").filter("true"::equals).map(flag -> "vpn"))
                .or(() -> Optional.of("unknown")
                        .filter(type -> dialect == Dialect.MESHVIEWER && linkKeys.contains("type")));
    }

    /** The quality from source to target and, if the link speaks of that too, back. */
    private List<Quality> qualities(Item item, Attributes attributes) {
        Row link = file.row(item.line(), item.values());
        OptionalDouble bandwidth = Attributes.bandwidthOf(link);
        if (dialect == Dialect.NETJSON) {
            return List.of(new Quality(costs.deliveryOf(link), bandwidth));
        }
        if (dialect == Dialect.MESHVIEWER || link.has(SOURCE_TQ) || link.has(TARGET_TQ)) {
            return Stream.of(SOURCE_TQ, TARGET_TQ)
                    .map(tq -> new Quality(link.find(tq, Type.PROBABILITY, "").orElse(0.0), bandwidth))
                    .toList();
        }
        return Collections.nCopies(
                graph.text("directed").filter("true"::equals).isPresent() ? 1 : 2,
                attributes.qualityOf(item.line(), item.values()));
    }
}
