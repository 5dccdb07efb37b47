package org.hoplab.channel.links;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.world.Link;

/** One sender's links. Nodes that are linked in either direction sense each other's frames, all at the same power. */
final class Neighbourhood {
    final Links delivery;
    final Links bandwidth;
    private final int[] sensing;
    private final double[] probabilities;
    private final double[] powers;
    private final int[] delays;

    Neighbourhood(List<Link> outbound, List<Link> inbound) {
        delivery = Links.of(outbound.stream().collect(Collectors.toMap(Link::to, Link::delivery)));
        bandwidth = Links.of(outbound.stream()
                .filter(link -> link.bandwidth().isPresent())
                .collect(Collectors.toMap(Link::to, link -> link.bandwidth().getAsDouble())));
        sensing = IntStream.concat(
                        outbound.stream().mapToInt(Link::to), inbound.stream().mapToInt(Link::from))
                .distinct()
                .sorted()
                .toArray();
        probabilities = Arrays.stream(sensing).mapToDouble(delivery::to).toArray();
        powers = new double[sensing.length];
        Arrays.fill(powers, 1);
        delays = new int[sensing.length];
    }

    Footprint draw(RandomStream random) {
        boolean[] decodable = new boolean[sensing.length];
        for (int i = 0; i < decodable.length; i++) {
            decodable[i] = random.chance(probabilities[i]);
        }
        return new Footprint(sensing.length, sensing, decodable, powers, delays);
    }
}
