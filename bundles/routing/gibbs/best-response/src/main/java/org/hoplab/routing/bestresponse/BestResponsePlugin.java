package org.hoplab.routing.bestresponse;

import java.util.List;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.gamecore.BestResponse;
import org.hoplab.routing.gamecore.Rule;
import org.hoplab.routing.gibbscore.GameRouter;
import org.hoplab.routing.gibbscore.Options;
import org.osgi.service.component.annotations.Component;

@Component
public final class BestResponsePlugin implements RoutingPlugin {
    private static final Parameter<Double> MARGIN = Parameter.of(
                    "margin",
                    Type.PROBABILITY,
                    "The part of its cost that a flow must save to move, so that noise does not move it")
            .orElse("0.05")
            .orElseIf(Variant.PARAMETER, Variant.PRINTED, "0");

    @Override
    public String name() {
        return "best-response";
    }

    @Override
    public String summary() {
        return "Each flow takes the one of a few paths that adds least to the delay of all flows";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(MARGIN);
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Options options = Options.of(settings);
        Rule rule = new BestResponse(settings.get(MARGIN));
        return GameRouter.factory(options, rule);
    }
}
