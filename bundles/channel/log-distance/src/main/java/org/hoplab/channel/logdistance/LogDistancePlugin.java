package org.hoplab.channel.logdistance;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Topology;
import org.hoplab.channel.radiocore.Decibels;
import org.hoplab.channel.radiocore.PathLoss;
import org.hoplab.channel.radiocore.Radio;
import org.osgi.service.component.annotations.Component;

@Component
public final class LogDistancePlugin implements ChannelPlugin {
    private static final Parameter<Double> EXPONENT = Parameter.of(
                    "exponent", Type.NUMBER.between(1, 10), "The power of the distance")
            .orElse("3");
    private static final Parameter<Double> REFERENCE_DISTANCE = Parameter.of(
                    "reference-distance",
                    Type.DISTANCE.positive(),
                    "Where the law starts; closer in, the loss is the same as there")
            .orElse("1m");
    private static final Parameter<Double> REFERENCE_LOSS = Parameter.of(
                    "reference-loss", Type.DECIBELS.atLeast(0), "The loss there; that of free space if left out")
            .optional();

    @Override
    public String name() {
        return "log-distance";
    }

    @Override
    public String summary() {
        return "Radio whose power falls with a chosen power of the distance";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Radio.parametersWithRanges(EXPONENT, REFERENCE_DISTANCE, REFERENCE_LOSS);
    }

    @Override
    public Function<Space, Channel> configure(Settings settings, Topology topology) {
        double exponent = settings.get(EXPONENT);
        double reference = settings.get(REFERENCE_DISTANCE);
        double referenceGain = settings.find(REFERENCE_LOSS)
                .map(loss -> Decibels.toRatio(-loss))
                .orElse(PathLoss.freeSpace(settings.get(Radio.FREQUENCY)).gain(reference));
        PathLoss law = metres -> referenceGain * StrictMath.pow(reference / Math.max(metres, reference), exponent);
        return Radio.configure(settings, topology, law);
    }
}
