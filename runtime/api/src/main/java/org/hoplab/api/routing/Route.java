package org.hoplab.api.routing;

import java.util.Arrays;
import java.util.List;

/**
 * An entry of a routing table.
 *
 * @param cost in the protocol's own metric
 * @param via the candidates in order of priority, or the path after this node
 * @param shares the part of the traffic that each of {@code via} gets; empty unless the protocol splits traffic
 */
public record Route(double cost, List<Integer> via, List<Double> shares) {
    public Route {
        via = List.copyOf(via);
        shares = List.copyOf(shares);
    }

    public static Route of(double cost, int... via) {
        return new Route(cost, Arrays.stream(via).boxed().toList(), List.of());
    }
}
