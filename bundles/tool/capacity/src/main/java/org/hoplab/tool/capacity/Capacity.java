package org.hoplab.tool.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hoplab.api.InputException;
import org.hoplab.api.link.Links;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * Fact 1 of the D-ORCD paper, for any number of destinations. The capacity is one over the load, in busy slots, of the
 * busiest node under the best mixture of stationary policies.
 *
 * <p>There are too many policies to write the linear programme down, so its dual is solved by cutting planes. Give each
 * node's slots a price, the prices adding up to 1. The cheapest policies then cost no more than the best mixture's
 * busiest load, which is a lower bound. The programme finds the prices at which the policies met so far cost most,
 * which is an upper bound. Each round adds the policies that are cheapest at those prices, until the bounds meet.
 */
public final class Capacity {
    /** The solver's time grows with the nodes, and faster with the destinations. */
    private static final int MAX_NODES_TIMES_DESTINATIONS = 100_000;

    private static final double PRECISION = 1e-6;

    /** New prices are tried only this far from the best so far; the programme's own jump about wildly. */
    private static final double STEP = 0.2;

    static {
        // Or the solver greets the user on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** The busy slots of each node under one policy for one destination. */
    private static final class Cut {
        final int destination;
        final double[] loads;

        Cut(int destination, double[] loads) {
            this.destination = destination;
            this.loads = loads;
        }

        double costAt(double[] prices) {
            return IntStream.range(0, loads.length)
                    .mapToDouble(node -> loads[node] * prices[node])
                    .sum();
        }
    }

    private final int nodes;
    private final List<CheapestPolicy> policies;
    private final List<Cut> cuts = new ArrayList<>();
    private double[] bestPrices;
    private double lowerBound;

    private Capacity(int nodes, List<CheapestPolicy> policies) {
        this.nodes = nodes;
        this.policies = policies;
        bestPrices = new double[nodes];
        Arrays.fill(bestPrices, 1.0 / nodes);
    }

    /**
     * The most by which all demands can be multiplied together, to one part in a million: 0 if one has no path, and
     * infinite if there is none.
     *
     * @param network each node's delivery probabilities
     */
    public static double scale(List<Links> network, List<Demand> demands) {
        double total = demands.stream().mapToDouble(Demand::perSlot).sum();
        if (total == 0) {
            return Double.POSITIVE_INFINITY;
        }
        SortedMap<Integer, double[]> sources = new TreeMap<>();
        for (Demand demand : demands) {
            if (demand.perSlot() > 0) {
                sources.computeIfAbsent(demand.to(), to -> new double[network.size()])[demand.from()] +=
                        demand.perSlot() / total;
            }
            if ((long) network.size() * sources.size() > MAX_NODES_TIMES_DESTINATIONS) {
                throw new InputException(
                        "capacity: nodes times destinations is more than the limit of " + MAX_NODES_TIMES_DESTINATIONS);
            }
        }
        List<List<Integer>> senders = Links.sendersIn(network);
        List<CheapestPolicy> policies = sources.entrySet().stream()
                .map(entry -> new CheapestPolicy(network, senders, entry.getKey(), entry.getValue()))
                .toList();
        return 1 / (total * new Capacity(network.size(), policies).busiestLoad());
    }

    private double busiestLoad() {
        if (policies.stream().anyMatch(policy -> !policy.servesAllSources())) {
            return Double.POSITIVE_INFINITY;
        }
        cuts.addAll(tryPrices(bestPrices));
        while (true) {
            double[] solution = solveProgramme();
            double upperBound = Arrays.stream(solution, nodes, solution.length).sum();
            // The point that is tried creeps towards the solution until it gives a cut that rules that solution out.
            List<Cut> violated = List.of();
            for (double step = STEP; violated.isEmpty(); step *= 2) {
                if (upperBound - lowerBound <= PRECISION * upperBound) {
                    return upperBound;
                }
                if (step > 2) {
                    throw new IllegalStateException(
                            "the bounds on the capacity do not meet: " + lowerBound + " and " + upperBound);
                }
                double slack = PRECISION * upperBound / policies.size() / 2;
                violated = tryPrices(towards(solution, Math.min(step, 1))).stream()
                        .filter(cut -> cut.costAt(solution) < solution[nodes + cut.destination] - slack)
                        .toList();
            }
            cuts.addAll(violated);
        }
    }

    private double[] towards(double[] solution, double step) {
        return IntStream.range(0, nodes)
                .mapToDouble(node -> (1 - step) * bestPrices[node] + step * Math.max(0, solution[node]))
                .toArray();
    }

    /** The cheapest policy for each destination, whose cost may raise the lower bound. */
    private List<Cut> tryPrices(double[] prices) {
        List<Cut> cheapest = IntStream.range(0, policies.size())
                .mapToObj(d -> new Cut(d, policies.get(d).loadsAt(prices)))
                .toList();
        double cost = cheapest.stream().mapToDouble(cut -> cut.costAt(prices)).sum()
                / Arrays.stream(prices).sum();
        if (cost > lowerBound) {
            lowerBound = cost;
            bestPrices = prices;
        }
        return cheapest;
    }

    /** The prices, and after them each destination's cost, that maximise the sum of those costs under the cuts. */
    private double[] solveProgramme() {
        int variables = nodes + policies.size();
        double[] objective = new double[variables];
        Arrays.fill(objective, nodes, variables, -1);
        double[] allPrices = new double[variables];
        Arrays.fill(allPrices, 0, nodes, 1);
        LinearSolver.Builder programme =
                LinearSolver.newBuilder(objective).lower(0).inequality(1, allPrices);
        for (Cut cut : cuts) {
            double[] row = new double[variables];
            Arrays.setAll(row, i -> i < nodes ? -cut.loads[i] : i - nodes == cut.destination ? 1 : 0);
            programme.inequality(0, row);
        }
        Optimisation.Result result = programme.solve();
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("the linear programme was not solved: " + result.getState());
        }
        return IntStream.range(0, variables).mapToDouble(result::doubleValue).toArray();
    }
}
