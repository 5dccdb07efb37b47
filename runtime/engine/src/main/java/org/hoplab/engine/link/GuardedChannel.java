package org.hoplab.engine.link;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.hoplab.api.InputException;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Sensitivity;
import org.hoplab.api.link.Transmission;
import org.hoplab.engine.time.Clock;
import org.hoplab.engine.time.PluginGuard;

/**
 * A run's channel, without the nodes that are switched off, so that no plugin has to think of them. A channel that has
 * failed reaches nobody. It must forward every method of {@link Channel}, those with a default too.
 */
final class GuardedChannel extends PluginGuard implements Channel {
    private static final Footprint NOBODY = new Footprint(0, new int[0], new boolean[0], new double[0], new int[0]);

    private final Channel channel;
    private final BitSet off;

    /** Makes plugins see the same {@link Links} object for as long as nothing changes. */
    private final Map<Links, Links> filtered = new WeakHashMap<>();

    /** Makes the channel of the plugin {@code id}. Whoever changes {@code off} must call {@link #nodesChanged}. */
    GuardedChannel(Clock clock, String id, Supplier<Channel> factory, BitSet off) {
        super(clock, () -> id);
        this.off = off;
        try {
            channel = requireNonNull(factory.get());
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw faultOf(e);
        }
    }

    void nodesChanged() {
        filtered.clear();
    }

    @Override
    public Footprint transmit(int sender, double bitRate) {
        try {
            return isOpen() ? live(requireNonNull(channel.transmit(sender, bitRate))) : NOBODY;
        } catch (RuntimeException | Error e) {
            blame(e);
            return NOBODY;
        }
    }

    @Override
    public Footprint transmit(int sender, Transmission transmission) {
        try {
            return isOpen() ? live(requireNonNull(channel.transmit(sender, transmission))) : NOBODY;
        } catch (RuntimeException | Error e) {
            blame(e);
            return NOBODY;
        }
    }

    @Override
    public boolean survives(double power, double bitRate, double strongest, double total) {
        try {
            return channel.survives(power, bitRate, strongest, total);
        } catch (RuntimeException | Error e) {
            blame(e);
            return false;
        }
    }

    @Override
    public Links delivery(int sender, double bitRate) {
        return live(sender, ask(() -> channel.delivery(sender, bitRate), Links.NONE));
    }

    @Override
    public Optional<Sensitivity> sensitivity() {
        return ask(channel::sensitivity, Optional.empty());
    }

    @Override
    public Links deliveryByPower(int sender, DoubleUnaryOperator success) {
        return live(sender, ask(() -> channel.deliveryByPower(sender, success), Links.NONE));
    }

    @Override
    public Links bandwidth(int sender) {
        return live(sender, ask(() -> channel.bandwidth(sender), Links.NONE));
    }

    @Override
    public Optional<Ranges> ranges(double bitRate) {
        return ask(() -> channel.ranges(bitRate), Optional.empty());
    }

    private Footprint live(Footprint all) {
        return off.isEmpty() ? all : withoutNodesThatAreOff(all);
    }

    private Footprint withoutNodesThatAreOff(Footprint all) {
        int[] nodes = new int[all.size()];
        boolean[] decodable = new boolean[all.size()];
        double[] powers = new double[all.size()];
        int[] delays = new int[all.size()];
        int size = 0;
        for (int i = 0; i < all.size(); i++) {
            if (!off.get(all.node(i))) {
                nodes[size] = all.node(i);
                decodable[size] = all.isDecodable(i);
                powers[size] = all.power(i);
                delays[size++] = all.delay(i);
            }
        }
        return new Footprint(size, nodes, decodable, powers, delays);
    }

    private Links live(int sender, Links all) {
        if (off.isEmpty()) {
            return all;
        }
        return off.get(sender)
                ? Links.NONE
                : filtered.computeIfAbsent(
                        all, links -> links.map(i -> off.get(links.neighbour(i)) ? Double.NaN : links.value(i)));
    }
}
