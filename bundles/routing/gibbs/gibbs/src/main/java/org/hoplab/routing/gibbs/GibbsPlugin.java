package org.hoplab.routing.gibbs;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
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
                    "c in exp(-cost ln(t) / c), in the unit of the costs; it follows the costs if left out")
            .optional();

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
        return Options.with(TEMPERATURE);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Options options = Options.of(settings);
        Rule sampler = settings.find(TEMPERATURE).map(GibbsSampler::at).orElse(GibbsSampler.SCALED);
        return node -> new GameRouter(node, options, sampler);
    }
}
