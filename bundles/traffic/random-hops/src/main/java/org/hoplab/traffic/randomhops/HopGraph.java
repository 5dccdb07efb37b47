package org.hoplab.traffic.randomhops;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;

/** Which nodes are one hop apart, in both directions. */
final class HopGraph {
    /** Every pair of nodes is looked at. */
    static final int MAX_NODES = 5000;

    record Pair(int from, int to) {}

    private final List<BitSet> neighbours;

    private HopGraph(int nodes, BiPredicate<Integer, Integer> adjacent) {
        neighbours = Stream.generate(BitSet::new).limit(nodes).toList();
        for (int one = 0; one < nodes; one++) {
            for (int other = 0; other < one; other++) {
                if (adjacent.test(one, other)) {
                    neighbours.get(one).set(other);
                    neighbours.get(other).set(one);
                }
            }
        }
    }

    /** Rounding in generated positions must not cut a link that is exactly as long as the range. */
    static HopGraph within(List<Position> positions, double range) {
        return new HopGraph(
                positions.size(),
                (one, other) -> positions.get(one).distanceTo(positions.get(other)) <= range * (1 + 1e-9));
    }

    static HopGraph linked(Topology topology) {
        List<BitSet> reached =
                Stream.generate(BitSet::new).limit(topology.size()).toList();
        topology.links().forEach(link -> reached.get(link.from()).set(link.to()));
        return new HopGraph(
                topology.size(),
                (one, other) ->
                        reached.get(one).get(other) && reached.get(other).get(one));
    }

    /** A uniform sample of the pairs that far apart, each in a random direction; all of them if there are too few. */
    List<Pair> draw(int count, int hops, RandomStream random) {
        List<Pair> sample = new ArrayList<>();
        int seen = 0;
        for (int one = 0; one < neighbours.size(); one++) {
            BitSet ring = ring(one, hops);
            for (int other = ring.nextSetBit(one); other >= 0; other = ring.nextSetBit(other + 1)) {
                Pair pair = random.chance(0.5) ? new Pair(one, other) : new Pair(other, one);
                int place = random.below(++seen);
                if (sample.size() < count) {
                    sample.add(pair);
                } else if (place < count) {
                    sample.set(place, pair);
                }
            }
        }
        return sample;
    }

    /** The nodes exactly so many hops from a node. */
    private BitSet ring(int centre, int hops) {
        BitSet ring = new BitSet();
        ring.set(centre);
        BitSet inside = new BitSet();
        for (int hop = 0; hop < hops && !ring.isEmpty(); hop++) {
            inside.or(ring);
            BitSet next = new BitSet();
            ring.stream().forEach(node -> next.or(neighbours.get(node)));
            next.andNot(inside);
            ring = next;
        }
        return ring;
    }
}
