package org.hoplab.routing.corcd;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.NodeMap;
import org.hoplab.api.routing.Network;
import org.hoplab.routing.opportunisticcore.Candidates;
import org.hoplab.routing.opportunisticcore.LinkView;
import org.hoplab.routing.opportunisticcore.Ranking.Rank;
import org.hoplab.routing.opportunisticcore.Reach;
import org.hoplab.routing.opportunisticcore.Relay;
import org.hoplab.routing.opportunisticcore.Selection;
import org.jspecify.annotations.Nullable;

/** Equation (14) of the D-ORCD paper for one state of the network, divided by P once, and with the L of (3). */
final class FixedPoint {
    /** With several destinations the costs depend on each other's candidates, and need not settle. */
    private static final int MAX_PASSES = 8;

    /** Each node's links, and each node's backlog for the destinations that have any packet. */
    record State(List<Reach> reaches, SortedMap<Integer, List<Integer>> backlogs) {
        static State of(Network network, NodeMap<LinkView> views, List<Integer> destinations) {
            SortedMap<Integer, List<Integer>> backlogs = new TreeMap<>();
            for (int destination : destinations) {
                List<Integer> byNode = IntStream.range(0, network.nodeCount())
                        .mapToObj(node -> network.backlog(node, destination))
                        .toList();
                if (byNode.stream().anyMatch(packets -> packets > 0)) {
                    backlogs.put(destination, byNode);
                }
            }
            return new State(
                    IntStream.range(0, network.nodeCount())
                            .mapToObj(node -> views.value(node).reach())
                            .toList(),
                    backlogs);
        }

        int backlog(int node, int destination) {
            List<Integer> byNode = backlogs.get(destination);
            return byNode == null ? 0 : byNode.get(node);
        }
    }

    private record Tentative(int node, Rank rank) {}

    private final State state;
    private final List<List<Integer>> senders;
    private final Map<Integer, Map<Integer, Rank>> ranks = new HashMap<>();

    FixedPoint(State state) {
        this.state = state;
        senders = Links.sendersIn(state.reaches().stream().map(Reach::links).toList());
        boolean changed = true;
        for (int pass = 0; changed && pass < (state.backlogs().size() > 1 ? MAX_PASSES : 1); pass++) {
            changed = false;
            for (int destination : state.backlogs().keySet()) {
                Map<Integer, Rank> solved = solve(destination);
                changed |= !solved.equals(ranks.put(destination, solved));
            }
        }
    }

    State state() {
        return state;
    }

    @Nullable
    Rank rank(int node, int destination) {
        return ranks.computeIfAbsent(destination, this::solve).get(node);
    }

    /** In Dijkstra's order: a node's candidates all cost less than it does, so they are settled before it. */
    private Map<Integer, Rank> solve(int destination) {
        Map<Integer, Rank> best = new HashMap<>();
        Map<Integer, List<Relay>> relays = new HashMap<>();
        BitSet settled = new BitSet();
        Queue<Tentative> frontier = new PriorityQueue<>(
                Comparator.<Tentative>comparingDouble(next -> next.rank().cost())
                        .thenComparingInt(Tentative::node));
        frontier.add(new Tentative(destination, new Rank(0, Candidates.NONE)));
        while (!frontier.isEmpty()) {
            Tentative next = frontier.remove();
            if (settled.get(next.node()) || !next.rank().equals(best.getOrDefault(next.node(), next.rank()))) {
                continue;
            }
            settled.set(next.node());
            for (int sender : senders.get(next.node())) {
                if (!settled.get(sender)) {
                    Reach reach = state.reaches().get(sender);
                    List<Relay> known = relays.computeIfAbsent(sender, key -> new ArrayList<>());
                    known.add(new Relay(
                            next.node(),
                            reach.links().to(next.node()),
                            next.rank().cost()));
                    Rank rank = rankAmong(
                            known,
                            reach.selection(),
                            1 + state.backlog(sender, destination),
                            otherQueues(sender, destination));
                    best.put(sender, rank);
                    frontier.add(new Tentative(sender, rank));
                }
            }
        }
        return best;
    }

    private static Rank rankAmong(List<Relay> relays, Selection selection, int packets, double otherQueues) {
        Candidates candidates =
                selection.filled(selection.best(relays, packets), relays, more -> otherQueues + more.cost(packets));
        return new Rank(otherQueues + candidates.cost(packets), candidates);
    }

    /** The terms of the sum in (3) for the other destinations, at the last pass's candidates. */
    private double otherQueues(int node, int destination) {
        double slots = 0;
        for (int other : state.backlogs().keySet()) {
            Rank rank = other == destination
                    ? null
                    : ranks.getOrDefault(other, Map.of()).get(node);
            slots += rank == null
                    ? 0
                    : state.backlog(node, other) / rank.candidates().rate();
        }
        return slots;
    }
}
