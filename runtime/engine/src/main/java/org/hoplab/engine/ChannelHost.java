package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Footprint;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.Choice;

/** Holds a run's channel. One that has failed reaches nobody. */
final class ChannelHost extends Scope implements Channel {
    private static final Footprint NOBODY = new Footprint(0, new int[0], new boolean[0], new double[0], new int[0]);

    private final Channel channel;

    ChannelHost(Clock clock, Choice<ChannelPlugin> choice, Topology topology, Space space) {
        super(clock, choice::id);
        try {
            channel = requireNonNull(
                    choice.plugin().configure(choice.settings(), topology).apply(space));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw faultOf(e);
        }
    }

    @Override
    public Footprint transmit(int sender, double bitRate) {
        try {
            return isOpen() ? requireNonNull(channel.transmit(sender, bitRate)) : NOBODY;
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
        return ask(() -> channel.delivery(sender, bitRate), Links.NONE);
    }

    @Override
    public Links bandwidth(int sender) {
        return ask(() -> channel.bandwidth(sender), Links.NONE);
    }

    @Override
    public Optional<Ranges> ranges(double bitRate) {
        return ask(() -> channel.ranges(bitRate), Optional.empty());
    }
}
