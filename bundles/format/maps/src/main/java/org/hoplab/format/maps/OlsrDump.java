package org.hoplab.format.maps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Excerpt;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.NetworkBuilder.NodeEntry;
import org.hoplab.api.format.Reading;
import org.hoplab.api.format.Reading.Fit;
import org.hoplab.format.maps.JsonObjects.Item;

/** Reads the topology that olsrd's plugins jsoninfo and txtinfo answer with, and its aliases and gateways. */
final class OlsrDump {
    private static final Pattern SPACES = Pattern.compile("[\\s;]+");
    private static final Set<String> DEFAULT_ROUTES = Set.of("0.0.0.0/0", "::/0");

    /** What {@code lastHop} announces of its link to {@code destination}. */
    private record Edge(
            String lastHop, String destination, Optional<Excerpt> cost, Map<String, Excerpt> qualities, int line) {}

    private final InputFile file;
    private final List<Edge> edges = new ArrayList<>();
    private final LinkEnds ends = new LinkEnds();
    private final Set<String> gateways = new HashSet<>();

    private OlsrDump(InputFile file) {
        this.file = file;
    }

    static Optional<Reading> recogniseJson(InputFile file) {
        return file.text().contains("\"lastHopIP\"")
                ? Optional.of(Reading.ofNetwork(
                        "olsrd jsoninfo", Fit.CERTAIN, (network, settings) -> new OlsrDump(file).readJson(network)))
                : Optional.empty();
    }

    static Optional<Reading> recogniseText(InputFile file) {
        return file.text().contains("Table: Topology") && file.text().contains("Last hop IP")
                ? Optional.of(Reading.ofNetwork(
                        "olsrd txtinfo", Fit.CERTAIN, (network, settings) -> new OlsrDump(file).readText(network)))
                : Optional.empty();
    }

    private void readJson(NetworkBuilder network) {
        JsonObjects.walk(file, Map.of("topology", this::jsonEdge, "mid", this::jsonAliases, "hna", this::jsonRoute));
        addTo(network);
    }

    private void jsonEdge(Item edge) {
        Map<String, Excerpt> qualities = new LinkedHashMap<>(edge.values());
        qualities.keySet().retainAll(Set.of("linkQuality", "neighborLinkQuality"));
        edges.add(new Edge(
                edge.required("lastHopIP", file),
                edge.required("destinationIP", file),
                Optional.ofNullable(edge.values().get("tcEdgeCost")),
                qualities,
                edge.line()));
    }

    private void jsonAliases(Item node) {
        ends.list(
                node.required("ipAddress", file),
                node.objects("aliases").stream()
                        .map(alias -> alias.required("ipAddress", file))
                        .toList());
    }

    private void jsonRoute(Item route) {
        if (DEFAULT_ROUTES.contains(route.text("destination").orElse("") + "/"
                + route.text("genmask").orElse(""))) {
            gateways.add(route.required("gateway", file));
        }
    }

    /** Each table has a title, a header, and then its rows. */
    private void readText(NetworkBuilder network) {
        String table = "";
        for (Iterator<Excerpt> lines = file.lines().iterator(); lines.hasNext(); ) {
            Excerpt line = lines.next();
            List<String> words = List.of(SPACES.split(line.text(), -1));
            if (line.text().startsWith("Table: ") && lines.hasNext()) {
                table = words.get(1);
                lines.next();
            } else if (table.equals("Topology")) {
                textEdge(words, line.line());
            } else if (table.equals("MID")) {
                // An alias may be followed by the time for which it is valid.
                ends.list(
                        words.get(0),
                        words.stream()
                                .skip(1)
                                .map(alias -> alias.replaceFirst(":\\d+\\.\\d{3}$", ""))
                                .toList());
            } else if (table.equals("HNA") && words.size() > 1 && DEFAULT_ROUTES.contains(words.get(0))) {
                gateways.add(words.get(1));
            }
        }
        addTo(network);
    }

    private void textEdge(List<String> words, int line) {
        if (words.size() < 5) {
            throw file.error(
                    line,
                    "expected destination, last hop, LQ, NLQ and cost, as olsrd's table of the topology has them");
        }
        edges.add(new Edge(
                words.get(1),
                words.get(0),
                Optional.of(new Excerpt(words.get(4), line)),
                Map.of("lq", new Excerpt(words.get(2), line), "nlq", new Excerpt(words.get(3), line)),
                line));
    }

    /** A dump does not name its metric, but only etx_ffeth has costs below 1. */
    private void addTo(NetworkBuilder network) {
        Costs costs = new Costs(file);
        edges.forEach(edge -> edge.cost().map(Excerpt::text).ifPresent(costs::survey));
        costs.settle("olsr", "etx_ffeth");
        for (Edge edge : edges) {
            List<String> pair = List.of(ends.nodeOf(edge.lastHop()), ends.nodeOf(edge.destination()));
            for (String name : pair) {
                NodeEntry node = network.node(name, edge.line());
                if (gateways.contains(name)) {
                    node.gateway();
                }
            }
            costs.link(pair.get(0), pair.get(1), edge.cost(), edge.line(), network)
                    .ifPresent(link -> link.attributes(edge.qualities()));
        }
    }
}
