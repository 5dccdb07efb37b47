package org.hoplab.routing.opportunisticcore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.opportunisticcore.Ranking.Outlook;
import org.hoplab.routing.opportunisticcore.Ranking.Rank;
import org.jspecify.annotations.Nullable;

/** The paper's virtual routing table: the neighbours' latest advertisements, and the costs that follow from them. */
final class VirtualTable {
    /** What is worked out from the table: the ranks by destination, and the advertisement that tells of them. */
    record Solution(Map<Integer, Rank> ranks, Advertisement advertisement) {}

    private static final int LEAST_HOP_LIMIT = 64;

    private final Node node;
    private final Options options;
    private final Ranking ranking;
    private final Map<Integer, Advertisement> latest = new HashMap<>();
    private Map<Integer, Double> backlogs = Map.of();
    private Links links = Links.NONE;
    private @Nullable Solution solution;

    VirtualTable(Node node, Options options, Ranking ranking) {
        this.node = node;
        this.options = options;
        this.ranking = ranking;
    }

    void learn(int neighbour, Advertisement advertisement) {
        Advertisement before = latest.put(neighbour, advertisement);
        if (solution != null && (before == null || !advertisement.saysTheSameAs(before))) {
            solution = null;
        }
    }

    void setBacklogs(Map<Integer, Double> averages) {
        if (!averages.equals(backlogs)) {
            backlogs = averages;
            solution = null;
        }
    }

    /** The solution depends on the table's content alone, so it is worked out only when it is wanted. */
    Solution solve() {
        followLinks(node.links(Metric.DELIVERY));
        if (solution == null) {
            solution = solve(relaysByDestination());
        }
        return solution;
    }

    /** Most advertisements over a weak link are lost, so the last one holds for as long as the link is reported. */
    private void followLinks(Links present) {
        if (!present.equals(links)) {
            latest.keySet().removeIf(neighbour -> links.to(neighbour) > 0 && present.to(neighbour) == 0);
            links = present;
            solution = null;
        }
    }

    private SortedMap<Integer, List<Relay>> relaysByDestination() {
        Map<Integer, List<Relay>> relays = new HashMap<>();
        int self = node.id();
        for (int i = 0; i < links.size(); i++) {
            Advertisement advertisement = latest.get(links.neighbour(i));
            if (advertisement == null || links.value(i) == 0) {
                continue;
            }
            for (int entry = 0; entry < advertisement.size(); entry++) {
                if (advertisement.destination(entry) != self && !advertisement.poisons(entry, self)) {
                    Relay.insertByCost(
                            new Relay(links.neighbour(i), links.value(i), advertisement.cost(entry)),
                            relays.computeIfAbsent(advertisement.destination(entry), destination -> new ArrayList<>()));
                }
            }
        }
        return new TreeMap<>(relays);
    }

    private Solution solve(SortedMap<Integer, List<Relay>> relays) {
        List<Outlook> outlooks = new ArrayList<>();
        relays.forEach(
                (destination, byCost) -> outlooks.add(new Outlook(byCost, backlogs.getOrDefault(destination, 0.0))));
        Iterator<Rank> ranked = ranking.rank(outlooks, options.diversity()).iterator();
        Map<Integer, Rank> ranks = new HashMap<>();
        List<Advertisement.Entry> entries = new ArrayList<>();
        if (node.isDestination()) {
            entries.add(new Advertisement.Entry(node.id(), 0, 0, List.of()));
        }
        relays.forEach((destination, byCost) -> {
            Rank rank = ranked.next();
            if (rank.candidates().size() > 0) {
                ranks.put(destination, rank);
                int hops = hops(destination, rank.candidates());
                if (hops <= Math.max(options.ttl(), LEAST_HOP_LIMIT)) {
                    entries.add(new Advertisement.Entry(destination, rank.cost(), hops, poisoned(byCost, rank.cost())));
                }
            }
        });
        return new Solution(ranks, new Advertisement(entries));
    }

    /** Poison reverse stops only loops of two. In a longer one the hops count up too, and end it at their limit. */
    private int hops(int destination, Candidates candidates) {
        int fewest = Integer.MAX_VALUE;
        for (Relay relay : candidates.relays()) {
            Advertisement said = requireNonNull(latest.get(relay.node()));
            fewest = Math.min(fewest, said.hops(said.entryFor(destination)));
        }
        return fewest + 1;
    }

    /** Section III-D: a route is advertised as unreachable to the nodes that rank higher. */
    private List<Relay> poisoned(List<Relay> byCost, double ownCost) {
        int higher = 0;
        while (options.poisonReverse()
                && higher < byCost.size()
                && byCost.get(higher).isCheaperThan(ownCost)) {
            higher++;
        }
        return byCost.subList(0, higher);
    }
}
