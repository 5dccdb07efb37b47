package org.hoplab.routing.gamecore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;

/** The nodes, the players and their costs (section II). Immutable. */
public final class Game {
    private static final int NOBODY = -1;

    /** A path of a player that crosses some node. */
    private record Crossing(int player, int path) {}

    private final List<Server> idle;
    private final List<Player> players;
    private final List<List<Crossing>> crossings;

    /** Makes a game on the nodes that have these service rates, numbered from 0. */
    public Game(DelayModel model, List<Double> serviceRates, List<Player> players) {
        idle = serviceRates.stream().map(rate -> Server.idle(model, rate)).toList();
        this.players = List.copyOf(players);
        crossings = Stream.<List<Crossing>>generate(ArrayList::new)
                .limit(idle.size())
                .toList();
        for (int player = 0; player < players.size(); player++) {
            List<List<Integer>> paths = players.get(player).paths();
            for (int path = 0; path < paths.size(); path++) {
                for (int node : paths.get(path)) {
                    crossings.get(node).add(new Crossing(player, path));
                }
            }
        }
    }

    public List<Player> players() {
        return players;
    }

    List<Server> idleNodes() {
        return idle;
    }

    /** Every player on its first path, which in section V is AODV's. */
    public Association firstPaths() {
        return Association.of(new int[players.size()]);
    }

    public Association uniformPaths(RandomStream random) {
        return Association.of(players.stream()
                .mapToInt(player -> random.below(player.paths().size()))
                .toArray());
    }

    /** F of (1): the weighted sum of all players' delays. */
    public double cost(Association association) {
        double cost = 0;
        for (int player = 0; player < players.size(); player++) {
            cost += players.get(player).user().weight() * delay(player, association);
        }
        return cost;
    }

    /** D: a player's delay from end to end. */
    public double delay(int player, Association association) {
        double delay = 0;
        for (int node : players.get(player).paths().get(association.pathOf(player))) {
            delay += server(node, association, NOBODY)
                    .delay(players.get(player).user().trafficClass());
        }
        return delay;
    }

    /** The sum of (3) along each of a player's paths, if it went there and the others stayed. */
    public double[] repercussions(int player, Association association) {
        List<List<Integer>> paths = players.get(player).paths();
        double[] repercussions = new double[paths.size()];
        for (int path = 0; path < repercussions.length; path++) {
            for (int node : paths.get(path)) {
                repercussions[path] += server(node, association, player)
                        .repercussion(players.get(player).user());
            }
        }
        return repercussions;
    }

    /** Whether a node is at or near its limit, so that the cost is a penalty and not a delay. */
    public boolean isOverloaded(Association association) {
        return !IntStream.range(0, idle.size())
                .allMatch(node -> server(node, association, NOBODY).isBelowKnee());
    }

    private Server server(int node, Association association, int without) {
        Server server = idle.get(node);
        for (Crossing crossing : crossings.get(node)) {
            if (crossing.player != without && association.pathOf(crossing.player) == crossing.path) {
                server = server.with(players.get(crossing.player).user());
            }
        }
        return server;
    }
}
