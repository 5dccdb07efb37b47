package org.hoplab.routing.opportunisticcore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hoplab.api.link.Links;
import org.hoplab.routing.opportunisticcore.Ranking.Outlook;
import org.hoplab.routing.opportunisticcore.Ranking.Rank;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a virtual table as it was at one time. Each part is worked out when it is first wanted: most nodes
 * of a large network advertise, but never route a packet.
 */
final class Solution {
    /** What is the same in all solutions of a node. */
    record Setting(int self, Options options, Ranking ranking) {}

    private static final int LEAST_HOP_LIMIT = 64;

    private final Setting setting;
    private final boolean isDestination;
    private final Links links;
    private final Advertisement[] heard;
    private final Map<Integer, Double> backlogs;
    private @Nullable Map<Integer, Rank> ranks;

    /** Takes an advertisement for each of the links. */
    Solution(
            Setting setting, boolean isDestination, Links links, Advertisement[] heard, Map<Integer, Double> backlogs) {
        this.setting = setting;
        this.isDestination = isDestination;
        this.links = links;
        this.heard = heard;
        this.backlogs = backlogs;
    }

    /** Null if the node has no candidates for that destination. */
    @Nullable
    Rank rank(int destination) {
        if (ranks == null) {
            ranks = new HashMap<>();
            List<Outlook> outlooks = outlooks();
            List<Rank> ranked = rankAll(outlooks);
            for (int i = 0; i < ranked.size(); i++) {
                if (ranked.get(i).candidates().size() > 0) {
                    ranks.put(outlooks.get(i).destination(), ranked.get(i));
                }
            }
        }
        return ranks.get(destination);
    }

    Advertisement advertise() {
        List<Outlook> outlooks = outlooks();
        List<Rank> ranked = rankAll(outlooks);
        List<Advertisement.Entry> entries = new ArrayList<>(ranked.size() + 1);
        int lower = 0;
        for (int i = 0; i < ranked.size(); i++) {
            Outlook outlook = outlooks.get(i);
            Rank rank = ranked.get(i);
            int hops = hops(rank.candidates());
            if (rank.candidates().size() > 0
                    && hops <= Math.max(setting.options().ttl(), LEAST_HOP_LIMIT)) {
                entries.add(new Advertisement.Entry(
                        outlook.destination(), rank.cost(), hops, poisoned(outlook.relays(), rank.cost())));
                lower += outlook.destination() < setting.self() ? 1 : 0;
            }
        }
        if (isDestination) {
            entries.add(lower, new Advertisement.Entry(setting.self(), 0, 0, List.of()));
        }
        return new Advertisement(entries);
    }

    private List<Rank> rankAll(List<Outlook> outlooks) {
        return setting.ranking().rank(outlooks, setting.options().diversity());
    }

    /** In order of destination, as the entries of each advertisement are. */
    private List<Outlook> outlooks() {
        List<Outlook> outlooks = new ArrayList<>();
        int[] read = new int[heard.length];
        for (int destination = lowest(read); destination < Integer.MAX_VALUE; destination = lowest(read)) {
            List<Relay> relays = readRelays(destination, read);
            if (!relays.isEmpty() && destination != setting.self()) {
                outlooks.add(new Outlook(
                        destination, relays, backlogs.isEmpty() ? 0 : backlogs.getOrDefault(destination, 0.0)));
            }
        }
        return outlooks;
    }

    /** The lowest destination after so many entries of each advertisement. */
    private int lowest(int[] read) {
        int lowest = Integer.MAX_VALUE;
        for (int link = 0; link < heard.length; link++) {
            if (read[link] < heard[link].size()) {
                lowest = Math.min(lowest, heard[link].destination(read[link]));
            }
        }
        return lowest;
    }

    private List<Relay> readRelays(int destination, int[] read) {
        List<Relay> relays = new ArrayList<>(heard.length);
        for (int link = 0; link < heard.length; link++) {
            Advertisement said = heard[link];
            if (read[link] < said.size() && said.destination(read[link]) == destination) {
                int entry = read[link]++;
                if (!said.poisons(entry, setting.self())) {
                    Relay.insertByCost(
                            new Relay(links.neighbour(link), links.value(link), said.cost(entry), said.hops(entry)),
                            relays);
                }
            }
        }
        return relays;
    }

    /** Poison reverse stops only loops of two. In a longer one the hops count up too, and end it at their limit. */
    private static int hops(Candidates candidates) {
        int fewest = Integer.MAX_VALUE - 1;
        for (int rank = 0; rank < candidates.size(); rank++) {
            fewest = Math.min(fewest, candidates.relay(rank).hops());
        }
        return fewest + 1;
    }

    /** Section III-D: a route is advertised as unreachable to the nodes that rank higher. */
    private List<Relay> poisoned(List<Relay> byCost, double ownCost) {
        int higher = 0;
        while (setting.options().poisonReverse()
                && higher < byCost.size()
                && byCost.get(higher).isCheaperThan(ownCost)) {
            higher++;
        }
        return byCost.subList(0, higher);
    }
}
