package org.hoplab.channel.tworay;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Topology;
import org.hoplab.channel.radiocore.PathLoss;
import org.hoplab.channel.radiocore.Radio;
import org.osgi.service.component.annotations.Component;

@Component
public final class TwoRayPlugin implements ChannelPlugin {
    private static final Parameter<Double> HEIGHT = Parameter.of(
                    "height", Type.DISTANCE.positive(), "Height of the antennas")
            .orElse("1.5m");

    @Override
    public String name() {
        return "two-ray";
    }

    @Override
    public String summary() {
        return "Radio over flat ground: free space nearby, the fourth power of the distance beyond";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Radio.parametersWithRanges(HEIGHT);
    }

    @Override
    public Function<Space, Channel> configure(Settings settings, Topology topology) {
        PathLoss freeSpace = PathLoss.freeSpace(settings.get(Radio.FREQUENCY));
        double height = settings.get(HEIGHT);
        // The two laws meet at the crossover distance, and on either side the weaker one holds.
        PathLoss twoRay = metres -> {
            double direct = freeSpace.gain(metres);
            double reflected = fourthPower(height / metres);
            return direct < reflected ? direct : reflected;
        };
        return Radio.configure(settings, topology, twoRay);
    }

    private static double fourthPower(double x) {
        return x * x * x * x;
    }
}
