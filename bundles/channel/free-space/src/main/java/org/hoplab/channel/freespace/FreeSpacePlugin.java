package org.hoplab.channel.freespace;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Topology;
import org.hoplab.channel.radiocore.PathLoss;
import org.hoplab.channel.radiocore.Radio;
import org.osgi.service.component.annotations.Component;

@Component
public final class FreeSpacePlugin implements ChannelPlugin {
    @Override
    public String name() {
        return "free-space";
    }

    @Override
    public String summary() {
        return "Radio whose power falls with the square of the distance";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Radio.parametersWithRanges();
    }

    @Override
    public Function<Space, Channel> configure(Settings settings, Topology topology) {
        return Radio.configure(settings, topology, PathLoss.freeSpace(settings.get(Radio.FREQUENCY)));
    }
}
