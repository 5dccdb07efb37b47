package org.hoplab.routing.gibbs;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.gamecore.GibbsSampler;
import org.hoplab.routing.gamecore.Rule;
import org.hoplab.routing.gibbscore.GameRouter;
import org.hoplab.routing.gibbscore.Options;
import org.osgi.service.component.annotations.Component;

@Component
public final class GibbsPlugin implements RoutingPlugin {
    private static final Parameter<Double> TEMPERATURE = Parameter.of(
                    "temperature",
                    Type.NUMBER.positive(),
                    "c in exp(-cost ln(t) / c), in the unit of the costs; overrides scaled-temperature")
            .optional();
    private static final Parameter<Boolean> SCALED_TEMPERATURE =
            Variant.repair("scaled-temperature", "Let c follow the costs, instead of being the paper's 1");

    @Override
    public String name() {
        return "gibbs";
    }

    @Override
    public String summary() {
        return "Each flow draws one of a few paths by Gibbs sampling, to minimise the delay of all flows";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(TEMPERATURE, SCALED_TEMPERATURE);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Options options = Options.of(settings);
        Rule sampler = settings.find(TEMPERATURE)
                .map(GibbsSampler::at)
                .orElse(settings.get(SCALED_TEMPERATURE) ? GibbsSampler.SCALED : GibbsSampler.at(1));
        return GameRouter.factory(options, sampler);
    }
}
