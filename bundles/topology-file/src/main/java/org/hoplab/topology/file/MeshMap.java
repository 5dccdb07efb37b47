package org.hoplab.topology.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.hoplab.api.InputFile;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;
import org.hoplab.topology.file.JsonGraph.Field;
import org.hoplab.topology.file.JsonGraph.Item;

/** Reads a meshviewer map. A link's {@code source_tq} is taken as the delivery probability from source to target. */
final class MeshMap {
    enum LinkTypes {
        RADIO,
        ALL
    }

    private static final Set<String> RADIO_TYPES = Set.of("wifi", "wireless");

    private final InputFile file;
    private final Names names = new Names();
    private final Omissions omitted = new Omissions();
    private final Map<Direction, Double> best = new LinkedHashMap<>();

    private MeshMap(InputFile file) {
        this.file = file;
    }

    static Topology read(InputFile file, LinkTypes types, Consumer<String> warnings) {
        JsonGraph graph = JsonGraph.read(file);
        MeshMap map = new MeshMap(file);
        graph.nodes().forEach(node -> map.names.add(map.required(node, "node_id")));
        graph.links().forEach(link -> map.addLink(link, types));
        map.omitted.report(file, warnings);
        List<Link> links = new ArrayList<>();
        map.best.forEach((direction, delivery) -> links.add(direction.link(delivery, OptionalDouble.empty())));
        return new Topology(map.names.list(), List.of(), links);
    }

    private void addLink(Item link, LinkTypes types) {
        String source = required(link, "source");
        String target = required(link, "target");
        double forward = quality(link, "source_tq");
        double backward = quality(link, "target_tq");
        String type = link.get("type").map(Field::text).orElse("unknown").toLowerCase(Locale.ROOT);
        if (types == LinkTypes.RADIO && !RADIO_TYPES.contains(type)) {
            omitted.link("of type '" + type + "', not radio ('links: all' takes them)");
        } else if (!names.contains(source) || !names.contains(target)) {
            omitted.link("to a node that the map does not list");
        } else if (source.equals(target)) {
            omitted.link("from a node to itself");
        } else if (forward == 0 || backward == 0) {
            omitted.link("without a positive quality both ways");
        } else {
            Direction direction = new Direction(names.add(source), names.add(target));
            if (best.containsKey(direction)) {
                omitted.link("between nodes that already have one; the best quality of each direction counts");
            }
            best.merge(direction, forward, Math::max);
            best.merge(direction.reversed(), backward, Math::max);
        }
    }

    private String required(Item item, String name) {
        return item.get(name)
                .orElseThrow(() -> file.error(item.line(), "'" + name + "' is missing; a meshviewer map has it here"))
                .text();
    }

    /** 0 where the map gives none. */
    private double quality(Item link, String name) {
        Field field = link.get(name).orElse(new Field("0", link.line()));
        try {
            double quality = new BigDecimal(field.text()).doubleValue();
            if (quality < 0 || quality > 1) {
                throw file.error(field.line(), name + ": " + field.text() + " is out of range: it must be from 0 to 1");
            }
            return quality;
        } catch (NumberFormatException e) {
            throw file.error(field.line(), name + ": expected a probability, found '" + field.text() + "'");
        }
    }
}
