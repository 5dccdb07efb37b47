package org.hoplab.api.world;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One direction of a link between two nodes.
 *
 * @param delivery the probability that a frame from {@code from} reaches {@code to}
 * @param bandwidth the available bandwidth in bits a second, where it is known
 */
public record Link(int from, int to, double delivery, OptionalDouble bandwidth) {
    public Link {
        if (from == to || !(delivery > 0 && delivery <= 1)) {
            throw new IllegalArgumentException("not a link: " + from + " to " + to + " with delivery " + delivery);
        }
    }

    /** Both directions of a link that loses nothing. */
    public static List<Link> between(int one, int other) {
        return List.of(
                new Link(one, other, 1, OptionalDouble.empty()), new Link(other, one, 1, OptionalDouble.empty()));
    }
}
