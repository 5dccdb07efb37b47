package org.hoplab.engine;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;

/** A channel without the nodes that have failed, so that no plugin has to think of them. */
final class LiveChannel implements Channel {
    private final Channel channel;
    private final BitSet failed;

    /** Makes plugins see the same {@link Links} object for as long as nothing changes. */
    private final Map<Links, Links> filtered = new WeakHashMap<>();

    LiveChannel(Channel channel, BitSet failed) {
        this.channel = channel;
        this.failed = (BitSet) failed.clone();
    }

    @Override
    public Footprint transmit(int sender, double bitRate) {
        Footprint all = channel.transmit(sender, bitRate);
        int[] nodes = new int[all.size()];
        boolean[] decodable = new boolean[all.size()];
        double[] powers = new double[all.size()];
        int[] delays = new int[all.size()];
        int size = 0;
        for (int i = 0; i < all.size(); i++) {
            if (!failed.get(all.node(i))) {
                nodes[size] = all.node(i);
                decodable[size] = all.isDecodable(i);
                powers[size] = all.power(i);
                delays[size++] = all.delay(i);
            }
        }
        return new Footprint(size, nodes, decodable, powers, delays);
    }

    @Override
    public Links delivery(int sender, double bitRate) {
        return live(sender, channel.delivery(sender, bitRate));
    }

    @Override
    public Links bandwidth(int sender) {
        return live(sender, channel.bandwidth(sender));
    }

    @Override
    public boolean survives(double power, double bitRate, double strongest, double total) {
        return channel.survives(power, bitRate, strongest, total);
    }

    @Override
    public Optional<Ranges> ranges(double bitRate) {
        return channel.ranges(bitRate);
    }

    private Links live(int sender, Links all) {
        return failed.get(sender) ? Links.NONE : filtered.computeIfAbsent(all, this::withoutFailed);
    }

    private Links withoutFailed(Links all) {
        return all.map(i -> failed.get(all.neighbour(i)) ? Double.NaN : all.value(i));
    }
}
