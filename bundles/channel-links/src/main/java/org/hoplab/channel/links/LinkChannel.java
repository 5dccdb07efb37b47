package org.hoplab.channel.links;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Link;

/** A fixed table of links, on each of which every frame gets through or not by a draw of its own. */
final class LinkChannel implements Channel {
    private final Space space;
    private final Links[] delivery;
    private final Links[] bandwidth;
    private final int[][] neighbours;

    LinkChannel(int nodes, List<Link> links, Space space) {
        this.space = space;
        delivery = bySender(nodes, links, link -> OptionalDouble.of(link.delivery()));
        bandwidth = bySender(nodes, links, Link::bandwidth);
        neighbours = Arrays.stream(delivery)
                .map(own -> IntStream.range(0, own.size()).map(own::neighbour).toArray())
                .toArray(int[][]::new);
    }

    private static Links[] bySender(int nodes, List<Link> links, Function<Link, OptionalDouble> figure) {
        List<Map<Integer, Double>> tables =
                Stream.<Map<Integer, Double>>generate(HashMap::new).limit(nodes).toList();
        links.forEach(link ->
                figure.apply(link).ifPresent(value -> tables.get(link.from()).put(link.to(), value)));
        return tables.stream().map(Links::of).toArray(Links[]::new);
    }

    @Override
    public Footprint transmit(int sender) {
        RandomStream random = space.random(sender);
        boolean[] heard = new boolean[neighbours[sender].length];
        for (int i = 0; i < heard.length; i++) {
            heard[i] = random.chance(delivery[sender].value(i));
        }
        return new Footprint(neighbours[sender], heard);
    }

    @Override
    public Links delivery(int sender) {
        return delivery[sender];
    }

    @Override
    public Links bandwidth(int sender) {
        return bandwidth[sender];
    }
}
