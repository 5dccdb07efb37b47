package org.hoplab.paper.gibbs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.hoplab.routing.gamecore.DelayModel;
import org.hoplab.routing.gamecore.Game;
import org.hoplab.routing.gamecore.Player;
import org.hoplab.routing.gamecore.User;

/**
 * A network of section V: 20 nodes that serve 10 packets in a unit of time, and 25 users of two classes. The paper
 * gives neither the chance of a link nor the weights.
 */
final class RandomGame {
    static final int USERS = 25;
    static final int MOST_PATHS = 4;
    /** The load of the claims: the busiest node of the shortest paths is then well loaded, and at times overloaded. */
    static final double LAMBDA = 0.25;

    private static final int NODES = 20;
    private static final double LINK_CHANCE = 0.2;
    private static final double SERVICE_RATE = 10;

    /** A user before its rate is set; its paths end with the last node that sends. */
    private record Demand(boolean isUrgent, List<List<Integer>> paths) {}

    private final boolean[][] linked = new boolean[NODES][NODES];
    private final List<Demand> demands = new ArrayList<>();

    RandomGame(RandomStream random) {
        do {
            for (int node = 0; node < NODES; node++) {
                for (int other = 0; other < node; other++) {
                    linked[node][other] = random.chance(LINK_CHANCE);
                    linked[other][node] = linked[node][other];
                }
            }
        } while (IntStream.range(1, NODES)
                .anyMatch(node ->
                        shortestPath(0, node, Set.of(), shuffled(random)).isEmpty()));
        while (demands.size() < USERS) {
            int source = random.below(NODES);
            int destination = (source + 1 + random.below(NODES - 1)) % NODES;
            demands.add(new Demand(random.chance(0.5), paths(source, destination, shuffled(random))));
        }
    }

    /** The game with the paper's lambda, and at most so many paths for each user. */
    Game game(double lambda, int paths) {
        return new Game(
                DelayModel.PAPER,
                Collections.nCopies(NODES, SERVICE_RATE),
                demands.stream()
                        .map(demand -> new Player(
                                demand.isUrgent ? new User(1, lambda, 2) : new User(2, 5 * lambda, 1),
                                demand.paths.stream().limit(paths).toList()))
                        .toList());
    }

    /** "Set of paths": each is the shortest without the first links of those before. */
    private List<List<Integer>> paths(int source, int destination, List<Integer> order) {
        List<List<Integer>> paths = new ArrayList<>();
        Set<Integer> firstHops = new HashSet<>();
        List<Integer> path = shortestPath(source, destination, firstHops, order);
        while (!path.isEmpty() && paths.size() < MOST_PATHS) {
            paths.add(path.subList(0, path.size() - 1));
            firstHops.add(path.get(1));
            path = shortestPath(source, destination, firstHops, order);
        }
        return paths;
    }

    /** AODV breaks ties by chance. By id, the same few nodes would get every flow, and shortest paths would look bad. */
    private static List<Integer> shuffled(RandomStream random) {
        List<Integer> order = new ArrayList<>();
        for (int node = 0; node < NODES; node++) {
            order.add(random.below(node + 1), node);
        }
        return order;
    }

    /** By breadth-first search; empty if there is none. */
    private List<Integer> shortestPath(int source, int destination, Set<Integer> barredFirstHops, List<Integer> order) {
        BitSet reached = new BitSet();
        reached.set(source);
        Deque<List<Integer>> frontier = new ArrayDeque<>(List.of(List.of(source)));
        while (!frontier.isEmpty()) {
            List<Integer> path = frontier.removeFirst();
            int end = path.get(path.size() - 1);
            if (end == destination) {
                return path;
            }
            for (int next : order) {
                if (linked[end][next] && !reached.get(next) && !(end == source && barredFirstHops.contains(next))) {
                    reached.set(next);
                    frontier.addLast(
                            Stream.concat(path.stream(), Stream.of(next)).toList());
                }
            }
        }
        return List.of();
    }
}
