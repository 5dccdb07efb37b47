package org.hoplab.tool.capacity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.link.Links;

/** The opportunistic routing to one destination that costs least when each node's slots have a price. */
final class CheapestPolicy {
    /** A neighbour, and the probability that it is the first in order of priority to hear a frame. */
    private record Candidate(int node, double firstToHear) {}

    private record Tentative(int node, double cost) {}

    /** A node's candidates so far. */
    private static final class Choice {
        final List<Candidate> candidates = new ArrayList<>();
        double success;
        double onward;
        double cost = Double.POSITIVE_INFINITY;
        boolean settled;
    }

    private final List<Links> network;
    private final int destination;
    private final double[] sources;
    private final List<List<Integer>> senders;

    /** Makes the policy for what each node generates, in {@code sources}. */
    CheapestPolicy(List<Links> network, List<List<Integer>> senders, int destination, double[] sources) {
        this.network = network;
        this.destination = destination;
        this.sources = sources;
        this.senders = senders;
    }

    boolean servesAllSources() {
        double[] loads = loadsAt(new double[sources.length]);
        return IntStream.range(0, sources.length).allMatch(node -> sources[node] == 0 || loads[node] > 0);
    }

    /** The slots that each node is busy for. */
    double[] loadsAt(double[] prices) {
        Choice[] choices = Stream.generate(Choice::new).limit(sources.length).toArray(Choice[]::new);
        double[] passing = sources.clone();
        double[] loads = new double[sources.length];
        for (int node : dearestFirst(choices, prices)) {
            if (node != destination) {
                loads[node] = passing[node] / choices[node].success;
                choices[node].candidates.forEach(
                        candidate -> passing[candidate.node()] += loads[node] * candidate.firstToHear());
            }
        }
        return loads;
    }

    /** Dijkstra's order: a node's candidates are all the neighbours that are settled before it and lower its cost. */
    private Deque<Integer> dearestFirst(Choice[] choices, double[] prices) {
        Deque<Integer> order = new ArrayDeque<>();
        Queue<Tentative> frontier =
                new PriorityQueue<>(Comparator.comparingDouble(Tentative::cost).thenComparingInt(Tentative::node));
        frontier.add(new Tentative(destination, 0));
        while (!frontier.isEmpty()) {
            Tentative next = frontier.remove();
            if (choices[next.node()].settled) {
                continue;
            }
            choices[next.node()].settled = true;
            order.addFirst(next.node());
            for (int sender : senders.get(next.node())) {
                Choice choice = choices[sender];
                if (!choice.settled && next.cost() <= choice.cost) {
                    double firstToHear = network.get(sender).to(next.node()) * (1 - choice.success);
                    choice.candidates.add(new Candidate(next.node(), firstToHear));
                    choice.success += firstToHear;
                    choice.onward += firstToHear * next.cost();
                    choice.cost = (prices[sender] + choice.onward) / choice.success;
                    frontier.add(new Tentative(sender, choice.cost));
                }
            }
        }
        return order;
    }
}
