package org.hoplab.topology.file;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hoplab.api.InputFile;
import org.hoplab.api.Settings;

/** Turns the links of a file into the directions of a network, under the user's options. */
final class Wiring {
    private final Settings settings;
    private final InputFile file;
    private final BiConsumer<String, String> leaveOut;
    private final boolean directed;
    private final boolean keepsArrows;
    private final List<DraftLink> taken = new ArrayList<>();
    private final Map<Direction, Quality> listed = new LinkedHashMap<>();

    /** The ways back that links stand for if the file does not list them. */
    private final Map<Direction, Quality> mirrored = new HashMap<>();

    private final Map<Direction, DraftLink> rows = new HashMap<>();

    /** Picks the links to take, and marks their nodes as used. */
    Wiring(Settings settings, List<DraftLink> links, BiConsumer<String, String> leaveOut) {
        this.settings = settings;
        this.leaveOut = leaveOut;
        file = settings.get(Options.FILE);
        directed = settings.get(Options.DIRECTED);
        keepsArrows = settings.get(Options.ARROWS);
        if (directed && links.stream().allMatch(link -> link.hasTwoFigures && link.ways != DraftLink.Ways.ONE)) {
            throw settings.error(
                    Options.DIRECTED,
                    file.name()
                            + (links.isEmpty() ? " has no links" : " gives each link's quality in both directions"));
        }
        for (DraftLink link : links) {
            whyNot(link).ifPresentOrElse(why -> leaveOut.accept("link", why), () -> taken.add(link));
        }
        for (DraftLink link : taken) {
            link.source.useAt(link.mention);
            link.target.useAt(link.mention + 1);
        }
    }

    List<DraftLink> taken() {
        return taken;
    }

    private Optional<String> whyNot(DraftLink link) {
        if (link.otherType != null && settings.get(Options.LINKS) == Options.LinkTypes.RADIO) {
            return Optional.of("of type '" + link.otherType + "', not radio (topology.links=all takes them)");
        }
        if (link.isDown && settings.get(Options.OFFLINE) == Options.Doubtful.DROP) {
            // Its nodes are still there, though a table knows them by this link alone.
            link.source.useAt(link.mention);
            link.target.useAt(link.mention + 1);
            return Optional.of("marked down (topology.offline=keep takes them)");
        }
        boolean halfBroken =
                link.hasTwoFigures && link.ways != DraftLink.Ways.ONE && Math.min(link.forward, link.backward) == 0;
        return halfBroken ? Optional.of("without a positive quality both ways") : Optional.empty();
    }

    /** The directions that deliver anything, between nodes that are numbered as in the list. */
    Map<Direction, Quality> among(List<DraftNode> nodes) {
        Map<DraftNode, Integer> ids = new HashMap<>();
        nodes.forEach(node -> ids.put(node, ids.size()));
        for (DraftLink link : taken) {
            Direction direction =
                    new Direction(requireNonNull(ids.get(link.source)), requireNonNull(ids.get(link.target)));
            if (direction.from() == direction.to()) {
                leaveOut.accept("link", "from a node to itself");
            } else {
                add(link, direction);
            }
        }
        Map<Direction, Quality> all = new LinkedHashMap<>();
        listed.forEach((direction, quality) -> {
            if (quality.delivery() == 0) {
                leaveOut.accept("link", "with p = 0");
                return;
            }
            all.put(direction, quality);
            Quality back = mirrored.get(direction.reversed());
            if (back != null && !listed.containsKey(direction.reversed())) {
                all.put(direction.reversed(), back);
            }
        });
        warnOfOneWayLinks(all);
        return withTqRead(all);
    }

    private void add(DraftLink link, Direction direction) {
        if (listed.containsKey(direction) && !isSameRow(link, direction)) {
            leaveOut.accept("link", "between nodes that already have one; the best quality of each direction counts");
        }
        if (link.isTableRow) {
            rows.putIfAbsent(direction, link);
        }
        listed.merge(direction, link.quality(link.forward), Quality::better);
        DraftLink.Ways ways = waysOf(link);
        if (ways != DraftLink.Ways.ONE) {
            (ways == DraftLink.Ways.BOTH ? listed : mirrored)
                    .merge(direction.reversed(), link.quality(link.backward), Quality::better);
        }
    }

    /** A table may repeat a row, and list a pair once for each medium, but not contradict itself. */
    private boolean isSameRow(DraftLink link, Direction direction) {
        DraftLink earlier = rows.get(direction);
        if (earlier == null || !earlier.medium.equals(link.medium)) {
            return false;
        }
        if (!earlier.quality(earlier.forward).equals(link.quality(link.forward))) {
            throw file.error(
                    link.line,
                    "the link from '" + link.source.name() + "' to '" + link.target.name()
                            + "' has other values at line " + earlier.line);
        }
        leaveOut.accept("row", "with the same link and values as an earlier one");
        return true;
    }

    /** The option does not overrule a figure that was measured for each direction. */
    private DraftLink.Ways waysOf(DraftLink link) {
        if (link.hasTwoFigures) {
            return link.ways;
        }
        if (directed) {
            return DraftLink.Ways.ONE;
        }
        return link.ways == DraftLink.Ways.ONE && !keepsArrows ? DraftLink.Ways.MIRRORED : link.ways;
    }

    private void warnOfOneWayLinks(Map<Direction, Quality> all) {
        if (!directed && !keepsArrows) {
            long oneWay = all.keySet().stream()
                    .filter(direction -> !all.containsKey(direction.reversed()))
                    .count();
            if (oneWay > 0) {
                file.warn("despite directed=false, links stay one-way where the file has no delivery back (" + oneWay
                        + "); topology.min-p leaves them out");
            }
        }
    }

    private Map<Direction, Quality> withTqRead(Map<Direction, Quality> all) {
        boolean inverts = settings.get(Options.TQ) == Options.Tq.INVERTED;
        if (all.values().stream().noneMatch(Quality::isTq)) {
            if (inverts) {
                throw settings.error(Options.TQ, "no link in " + file.name() + " has a TQ");
            }
            return all;
        }
        if (!inverts) {
            file.warn(
                    "TQ is taken as the delivery probability, though it has a penalty for the way back; topology.tq=inverted removes that");
            return all;
        }
        file.warn("TQ is inverted: the delivery probabilities are without its penalty for the way back");
        Map<Direction, Quality> inverted = new LinkedHashMap<>(all);
        inverted.replaceAll((direction, quality) -> quality.isTq()
                ? quality.withDelivery(Quality.deliveryOfTq(
                        quality.delivery(),
                        all.getOrDefault(direction.reversed(), quality).delivery()))
                : quality);
        return inverted;
    }
}
