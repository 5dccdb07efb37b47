package org.hoplab.routing.gamecore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Places the players one by one. By Proposition 1 each adds its repercussion delay to the global cost, and since the
 * delays are convex, that only grows as others arrive. So the cost so far, plus each unplaced player's cheapest path as
 * things stand, is a lower bound.
 */
final class BranchAndBound {
    private static final double ROUNDING = 1e-12;

    private final Game game;
    private final User[] users;
    /** By player and path, the nodes that the player could avoid. */
    private final int[][][] paths;
    /** By node, the players that could come or stay away. */
    private final BitSet[] visitors;

    private final Server[] servers;
    /** By node and unplaced visitor, the repercussion delay as things stand. */
    private final double[][] prices;

    private final int[] choices;
    private final BitSet unplaced = new BitSet();
    private double unavoidable;
    private long branchesLeft;
    private Association best;
    private double bestCost;

    BranchAndBound(Game game, Association known, long branches) {
        this.game = game;
        users = game.players().stream().map(Player::user).toArray(User[]::new);
        servers = game.idleNodes().toArray(Server[]::new);
        visitors = Stream.generate(BitSet::new).limit(servers.length).toArray(BitSet[]::new);
        paths = new int[users.length][][];
        prices = new double[servers.length][];
        choices = new int[users.length];
        branchesLeft = branches;
        best = known;
        bestCost = game.cost(known);
    }

    Optimum search() {
        for (int player = 0; player < users.length; player++) {
            placeUnavoidable(player);
        }
        unplaced.set(0, users.length);
        Arrays.setAll(prices, this::pricesAt);
        branch(unavoidable);
        return new Optimum(best, game.cost(best), branchesLeft >= 0);
    }

    /** The nodes that all of a player's paths share, such as its source, carry it from the start. */
    private void placeUnavoidable(int player) {
        List<List<Integer>> all = game.players().get(player).paths();
        List<Integer> shared = new ArrayList<>(all.get(0));
        all.forEach(shared::retainAll);
        for (int node : shared) {
            unavoidable += servers[node].repercussion(users[player]);
            servers[node] = servers[node].with(users[player]);
        }
        paths[player] = all.stream()
                .map(path -> path.stream()
                        .filter(node -> !shared.contains(node))
                        .mapToInt(node -> node)
                        .toArray())
                .toArray(int[][]::new);
        Arrays.stream(paths[player]).flatMapToInt(Arrays::stream).forEach(node -> visitors[node].set(player));
    }

    private double[] pricesAt(int node) {
        double[] row = new double[users.length];
        for (int player = visitors[node].nextSetBit(0); player >= 0; player = visitors[node].nextSetBit(player + 1)) {
            if (unplaced.get(player)) {
                row[player] = servers[node].repercussion(users[player]);
            }
        }
        return row;
    }

    private double price(int player, int[] path) {
        double price = 0;
        for (int node : path) {
            price += prices[node][player];
        }
        return price;
    }

    private double leastPrice(int player) {
        double least = Double.POSITIVE_INFINITY;
        for (int[] path : paths[player]) {
            least = Math.min(least, price(player, path));
        }
        return least;
    }

    /** Goes on with the player whose cheapest path is dearest, since that one raises the others' prices most. */
    private void branch(double costSoFar) {
        double bound = costSoFar;
        int next = -1;
        double dearest = -1;
        for (int player = unplaced.nextSetBit(0); player >= 0; player = unplaced.nextSetBit(player + 1)) {
            double least = leastPrice(player);
            bound += least;
            if (least > dearest) {
                dearest = least;
                next = player;
            }
        }
        if (!canImprove(bound)) {
            return;
        }
        if (next < 0) {
            best = Association.of(choices);
            bestCost = costSoFar;
            return;
        }
        unplaced.clear(next);
        for (int path = 0; path < paths[next].length; path++) {
            double price = price(next, paths[next][path]);
            if (canImprove(bound - dearest + price) && --branchesLeft >= 0) {
                choices[next] = path;
                tryPath(next, paths[next][path], costSoFar + price);
            }
        }
        unplaced.set(next);
    }

    private boolean canImprove(double bound) {
        return bound < bestCost * (1 - ROUNDING);
    }

    private void tryPath(int player, int[] path, double costSoFar) {
        Server[] serversBefore = new Server[path.length];
        double[][] pricesBefore = new double[path.length][];
        for (int hop = 0; hop < path.length; hop++) {
            int node = path[hop];
            serversBefore[hop] = servers[node];
            pricesBefore[hop] = prices[node];
            servers[node] = servers[node].with(users[player]);
            prices[node] = pricesAt(node);
        }
        branch(costSoFar);
        for (int hop = 0; hop < path.length; hop++) {
            servers[path[hop]] = serversBefore[hop];
            prices[path[hop]] = pricesBefore[hop];
        }
    }
}
