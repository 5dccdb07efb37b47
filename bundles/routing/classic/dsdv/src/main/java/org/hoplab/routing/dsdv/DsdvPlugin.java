package org.hoplab.routing.dsdv;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.discoverycore.SendBuffer;
import org.hoplab.routing.distancecore.Timing;
import org.osgi.service.component.annotations.Component;

@Component
public final class DsdvPlugin implements RoutingPlugin {
    private static final Parameter<Boolean> LINK_FEEDBACK = Parameter.of(
                    "link-feedback", Type.FLAG, "Take exhausted retries as a broken link")
            .orElse("false");
    private static final Parameter<Integer> BUFFER = Parameter.of(
                    "buffer", Type.LIMIT, "Packets that can wait for a route to one destination")
            .orElse("5");
    private static final Parameter<Long> BUFFER_TIMEOUT = Parameter.of(
                    "buffer-timeout", Type.TIME.positive(), "How long they wait")
            .orElse("30s");

    @Override
    public String name() {
        return "dsdv";
    }

    @Override
    public String summary() {
        return "DSDV: shortest paths by hops, kept for all destinations by sequenced distance vectors";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Timing.PARAMETERS.stream(), Stream.of(LINK_FEEDBACK, BUFFER, BUFFER_TIMEOUT))
                .toList();
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Timing timing = Timing.of(settings);
        return node -> new DsdvRouter(
                node,
                timing,
                new SendBuffer(node, Integer.MAX_VALUE, settings.get(BUFFER), settings.get(BUFFER_TIMEOUT)),
                settings.get(LINK_FEEDBACK));
    }
}
