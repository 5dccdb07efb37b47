package org.hoplab.mac.wifi;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.LinkLayer;
import org.hoplab.api.link.NodeMap;
import org.jspecify.annotations.Nullable;

/** What each station knows of its links: how strongly it hears the neighbour, and the rate that it sends at. */
final class Neighbours {
    private static final class Neighbour {
        /** The power of its last frame, in the channel's terms. */
        private double power;

        private @Nullable Reception heardBy;
        private @Nullable Peer peer;
    }

    /** A rate that was never tried is expected to work if it would deliver this share of long frames. */
    private static final double EXPECTED_SUCCESS = 0.9;

    private final LinkLayer nodes;
    private final Profile profile;
    private final List<NodeMap<Neighbour>> known;
    private final double[] leastSnrs;

    /** By sender, its last footprint that was decoded, and the places in it whose power is known. */
    private final @Nullable Footprint[] lastFootprints;

    private final BitSet[] noted;
    private @Nullable Reception reception;

    Neighbours(LinkLayer nodes, Profile profile) {
        this.nodes = nodes;
        this.profile = profile;
        known = Stream.<NodeMap<Neighbour>>generate(NodeMap::new)
                .limit(nodes.nodeCount())
                .toList();
        lastFootprints = new Footprint[known.size()];
        noted = Stream.generate(BitSet::new).limit(known.size()).toArray(BitSet[]::new);
        leastSnrs = profile.offered().stream()
                .mapToDouble(mode -> mode.snrFor(EXPECTED_SUCCESS, Mode.REFERENCE_BITS))
                .toArray();
    }

    /** The rule of the channel in force. */
    Reception reception() {
        Channel channel = nodes.channel();
        if (reception == null || !reception.channel.equals(channel)) {
            reception = Reception.on(channel, profile);
            if (reception instanceof Thresholds) {
                profile.warnings()
                        .accept(
                                "this channel decides by thresholds, not by the bit errors of wifi's rates; set channel.reception to ofdm for those");
            }
        }
        return reception;
    }

    /** A link's own bandwidth in bits a second, or infinity. */
    double limit(int node, int neighbour) {
        double bandwidth = nodes.channel().bandwidth(node).to(neighbour);
        return bandwidth > 0 ? bandwidth : Double.POSITIVE_INFINITY;
    }

    /** A link whose limit has changed starts afresh. */
    Peer peer(int node, int neighbour) {
        Neighbour entry = entry(node, neighbour);
        double limit = limit(node, neighbour);
        if (entry.peer == null || entry.peer.limit() != limit) {
            entry.peer = new Peer(node, nodes, profile, limit);
        }
        return entry.peer;
    }

    /** A node of a signal's footprint has decoded it. Where nothing fades or moves, only the first time is news. */
    void heard(Burst burst, int index) {
        int sender = burst.signal().sender();
        Footprint reached = burst.reached();
        if (!reached.equals(lastFootprints[sender])) {
            lastFootprints[sender] = reached;
            noted[sender].clear();
        }
        if (!noted[sender].get(index)) {
            noted[sender].set(index);
            Neighbour entry = entry(reached.node(index), sender);
            entry.power = reached.power(index);
            entry.heardBy = burst.reception();
        }
    }

    /** In watts. */
    OptionalDouble strength(int node, int neighbour) {
        Neighbour entry = known.get(node).get(neighbour);
        return entry == null || entry.heardBy == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(entry.heardBy.strength(neighbour, node, entry.power));
    }

    /** What rate control thinks best. For a link that was never used, what the neighbour's signal promises. */
    Mode expectedMode(int node, int neighbour) {
        Neighbour entry = known.get(node).get(neighbour);
        if (entry != null && entry.peer != null) {
            return entry.peer.best();
        }
        List<Mode> modes = Peer.useful(profile.offered(), limit(node, neighbour));
        double strength = strength(node, neighbour).orElse(0);
        int best = modes.size() - 1;
        while (best > 0 && reception().snr(modes.get(best), strength, 0) < leastSnrs[best]) {
            best--;
        }
        return modes.get(best);
    }

    private Neighbour entry(int node, int neighbour) {
        return known.get(node).computeIfAbsent(neighbour, unused -> new Neighbour());
    }
}
