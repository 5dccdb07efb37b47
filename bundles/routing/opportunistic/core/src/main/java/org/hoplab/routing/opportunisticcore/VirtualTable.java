package org.hoplab.routing.opportunisticcore;

import java.util.Map;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.NodeMap;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/** The paper's virtual routing table: the neighbours' latest advertisements, and the costs that follow from them. */
final class VirtualTable {
    private final Node node;
    private final Solution.Setting setting;
    private final NodeMap<Advertisement> latest = new NodeMap<>();
    private Map<Integer, Double> backlogs = Map.of();
    private Links links = Links.NONE;
    private @Nullable Solution solution;
    private boolean isAdvertised;
    private Advertisement own = Advertisement.EMPTY;

    VirtualTable(Node node, Options options, Ranking ranking) {
        this.node = node;
        setting = new Solution.Setting(node.id(), options, ranking);
    }

    @SuppressWarnings("ReferenceEquality") // A repeat is the same object.
    void learn(int neighbour, Advertisement advertisement) {
        if (latest.put(neighbour, advertisement) != advertisement) {
            solution = null;
        }
    }

    void setBacklogs(Map<Integer, Double> averages) {
        if (!averages.equals(backlogs)) {
            backlogs = averages;
            solution = null;
        }
    }

    /** It is the same object for as long as the table is unchanged. */
    Solution solution() {
        followLinks(node.links(Metric.DELIVERY));
        if (solution == null) {
            Advertisement[] heard = new Advertisement[links.size()];
            for (int i = 0; i < heard.length; i++) {
                Advertisement said = links.value(i) == 0 ? null : latest.get(links.neighbour(i));
                heard[i] = said == null ? Advertisement.EMPTY : said;
            }
            solution = new Solution(setting, node.isDestination(), links, heard, backlogs);
            isAdvertised = false;
        }
        return solution;
    }

    /** It is the same object for as long as it says the same. */
    Advertisement advertisement() {
        Solution present = solution();
        if (!isAdvertised) {
            Advertisement fresh = present.advertise();
            own = fresh.saysTheSameAs(own) ? own : fresh;
            isAdvertised = true;
        }
        return own;
    }

    /** Most advertisements over a weak link are lost, so the last one holds for as long as the link is reported. */
    private void followLinks(Links present) {
        if (!present.equals(links)) {
            latest.removeIf(neighbour -> links.to(neighbour) > 0 && present.to(neighbour) == 0);
            links = present;
            solution = null;
        }
    }
}
