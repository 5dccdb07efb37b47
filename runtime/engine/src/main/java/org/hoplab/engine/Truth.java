package org.hoplab.engine;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;
import org.jspecify.annotations.Nullable;

/** The whole network as it really is, for the plugins that ask for global knowledge. */
final class Truth implements Network {
    /** Links, and the channel's answers that they were worked out from. */
    private record Derived(List<Links> inputs, Links links) {}

    private final World world;
    private final @Nullable Derived[] reverse;

    Truth(World world, int nodes) {
        this.world = world;
        reverse = new Derived[nodes];
    }

    @Override
    public long now() {
        return world.clock().now();
    }

    @Override
    public int nodeCount() {
        return reverse.length;
    }

    @Override
    public Links links(int node, Metric metric) {
        return switch (metric) {
            case DELIVERY -> world.channel().delivery(node, world.mac().dataRate());
            case REVERSE_DELIVERY -> reverseDelivery(node);
            case BANDWIDTH -> world.channel().bandwidth(node);
            case DELAY -> Links.NONE;
        };
    }

    private Links reverseDelivery(int node) {
        Links forward = links(node, Metric.DELIVERY);
        List<Links> inputs = new ArrayList<>(List.of(forward));
        for (int i = 0; i < forward.size(); i++) {
            inputs.add(links(forward.neighbour(i), Metric.DELIVERY));
        }
        Derived known = reverse[node];
        if (known == null || !known.inputs().equals(inputs)) {
            known = new Derived(
                    inputs,
                    forward.map(i ->
                            inputs.get(i + 1).to(node) > 0 ? inputs.get(i + 1).to(node) : Double.NaN));
            reverse[node] = known;
        }
        return known.links();
    }

    @Override
    public int backlog(int node, int destination) {
        return world.station(node).queue().size(destination);
    }
}
