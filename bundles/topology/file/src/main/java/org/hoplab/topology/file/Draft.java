package org.hoplab.topology.file;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hoplab.api.InputFile;
import org.hoplab.api.InputFile.Column;
import org.hoplab.api.Settings;
import org.hoplab.api.format.NetworkBuilder;
import org.hoplab.api.format.NetworkBuilder.LinkEntry;
import org.hoplab.api.format.NetworkBuilder.NodeEntry;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/** A network while its file is being read. Nothing is decided before the end, since units may show only in the whole. */
final class Draft implements NetworkBuilder {
    private record Cause(String noun, String why) {}

    private final Settings settings;
    private final InputFile file;
    private final Map<String, DraftNode> nodes = new LinkedHashMap<>();
    private final List<DraftLink> links = new ArrayList<>();
    private final Map<Cause, Integer> omitted = new LinkedHashMap<>();
    final NodeAttributes nodeAttributes;
    final LinkAttributes linkAttributes;
    private int mentions;
    private boolean isSelfReported;

    Draft(Settings settings) {
        this.settings = settings;
        file = settings.get(Options.FILE);
        nodeAttributes = new NodeAttributes(file, this::leaveOut);
        linkAttributes = new LinkAttributes(file, settings, this::leaveOut);
    }

    InputFile file() {
        return file;
    }

    @Override
    public NodeEntry node(String name, int line) {
        DraftNode node = mention(name, line);
        node.useAt(mentions++);
        return node;
    }

    @Override
    public LinkEntry link(String source, String target, int line) {
        DraftLink link = new DraftLink(this, mention(source, line), mention(target, line), line, mentions);
        mentions += 2;
        links.add(link);
        return link;
    }

    /** Unicode has two ways to write a letter with an accent, and they are one name. */
    private DraftNode mention(String name, int line) {
        if (name.isBlank()) {
            throw file.error(line, "a node has no name");
        }
        DraftNode node = nodes.computeIfAbsent(
                Normalizer.normalize(name, Normalizer.Form.NFC), key -> new DraftNode(this, key, line));
        if (nodes.size() > Topology.MAX_NODES) {
            throw file.error(line, "more than the limit of " + Topology.MAX_NODES + " nodes");
        }
        return node;
    }

    @Override
    public List<Column> nodeColumns() {
        return NodeAttributes.COLUMNS;
    }

    @Override
    public List<Column> linkColumns() {
        return LinkAttributes.COLUMNS;
    }

    @Override
    public void selfReported() {
        isSelfReported = true;
    }

    boolean isSelfReported() {
        return isSelfReported;
    }

    @Override
    public void leaveOut(String noun, String why) {
        omitted.merge(new Cause(noun, why), 1, Integer::sum);
    }

    /** The nodes are those that the file lists or a link that is taken has, in order of first appearance. */
    Network finish() {
        linkAttributes.settleTq();
        Wiring wiring = new Wiring(settings, links, this::leaveOut);
        List<DraftNode> used = nodes.values().stream()
                .filter(DraftNode::isUsed)
                .sorted(Comparator.comparingInt(DraftNode::firstUse))
                .toList();
        Map<Direction, Quality> qualities = wiring.among(used);
        linkAttributes.report(wiring.taken());
        nodeAttributes.report();
        omitted.forEach((cause, count) -> file.leaveOut(count, cause.noun(), cause.why()));
        warnOfLookalikes(used);
        Options.Doubtful far =
                settings.find(Options.FAR).orElse(isSelfReported ? Options.Doubtful.DROP : Options.Doubtful.KEEP);
        Map<Integer, Position> positions = Places.inMetres(used, far, file);
        List<Site> sites = IntStream.range(0, used.size())
                .mapToObj(node -> used.get(node).site(Optional.ofNullable(positions.get(node))))
                .toList();
        return new Network(file, sites, qualities);
    }

    /** Names that differ only in case, in spaces or by a {@code .0} are likely to mean one node. */
    private void warnOfLookalikes(List<DraftNode> used) {
        Map<String, String> byLook = new HashMap<>();
        for (DraftNode node : used) {
            String look = node.name().toLowerCase(Locale.ROOT).replace(" ", "");
            String other =
                    byLook.putIfAbsent(look.endsWith(".0") ? look.substring(0, look.length() - 2) : look, node.name());
            if (other != null) {
                file.warn("'" + other + "' and '" + node.name() + "' are two nodes, since names stay as typed");
                return;
            }
        }
    }
}
