package org.hoplab.channel.links;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Transmission;
import org.hoplab.api.world.Link;

/** One sender's links. Nodes that are linked in either direction sense each other's frames, all at the same power. */
final class Neighbourhood {
    final Links bandwidth;
    final Loss loss;
    private final Links delivery;
    private final int[] sensing;
    private final double[] probabilities;
    private final double[] powers;
    private final int[] delays;
    private double rateAskedFor = Double.NaN;
    private Links deliveryAtThatRate = Links.NONE;

    Neighbourhood(List<Link> outbound, List<Link> inbound, Loss loss) {
        this.loss = loss;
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

    /** For frames of the reference length. It is the same object while the rate is the same. */
    Links delivery(double bitRate) {
        if (loss.isFlat()) {
            return delivery;
        }
        if (bitRate != rateAskedFor) {
            rateAskedFor = bitRate;
            deliveryAtThatRate = delivery.map(link -> {
                double p = loss.delivery(delivery.value(link), loss.reference(bitRate));
                return p > 0 ? p : Double.NaN;
            });
        }
        return deliveryAtThatRate;
    }

    Footprint draw(Transmission frame, RandomStream random) {
        boolean together = loss.correlation() > 0 && random.chance(loss.correlation());
        double common = together ? random.uniform() : 0;
        boolean[] decodable = new boolean[sensing.length];
        for (int i = 0; i < decodable.length; i++) {
            double p = loss.delivery(probabilities[i], frame);
            decodable[i] = together ? common < p : random.chance(p);
        }
        return new Footprint(sensing.length, sensing, decodable, powers, delays);
    }
}
