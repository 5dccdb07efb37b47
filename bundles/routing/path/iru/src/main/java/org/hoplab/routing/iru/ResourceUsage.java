package org.hoplab.routing.iru;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.Additive;
import org.hoplab.routing.pathcore.Criterion;

/** IRU at one node. Neighbours tell each other whom they disturb, and a link disturbs those of both its ends. */
final class ResourceUsage implements Criterion {
    /** The nodes that one hears, and all that it disturbs, itself included. Neither set is ever changed. */
    private record Vicinity(BitSet neighbours, BitSet disturbed) implements Message {
        /** Two bytes for the count of neighbours, and two for each address. */
        @Override
        public int bytes() {
            return 2 + 2 * disturbed.cardinality();
        }
    }

    private final Node node;
    private final boolean twoHops;
    private final Map<Integer, Vicinity> heard = new HashMap<>();

    ResourceUsage(Node node, boolean twoHops) {
        this.node = node;
        this.twoHops = twoHops;
    }

    /** Section 5.1 of the CAB paper: ETX times the size of N, in which the link's own ends count. */
    @Override
    public Links links() {
        BitSet own = vicinity().disturbed();
        return Additive.byEtx(node, (neighbour, etx) -> {
            BitSet either = (BitSet) own.clone();
            Optional.ofNullable(heard.get(neighbour)).ifPresent(other -> either.or(other.disturbed()));
            return etx * either.cardinality();
        });
    }

    private Vicinity vicinity() {
        Links links = node.links(Metric.REVERSE_DELIVERY);
        BitSet neighbours = new BitSet();
        BitSet disturbed = new BitSet();
        for (int i = 0; i < links.size(); i++) {
            neighbours.set(links.neighbour(i));
            Vicinity other = heard.get(links.neighbour(i));
            if (twoHops && other != null) {
                disturbed.or(other.neighbours());
            }
        }
        disturbed.or(neighbours);
        disturbed.set(node.id());
        return new Vicinity(neighbours, disturbed);
    }

    @Override
    public Optional<Message> note() {
        return Optional.of(vicinity());
    }

    @Override
    public boolean noted(int neighbour, Message note) {
        return !note.equals(heard.put(neighbour, (Vicinity) note));
    }
}
