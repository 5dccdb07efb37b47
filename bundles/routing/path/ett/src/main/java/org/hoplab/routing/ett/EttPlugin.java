package org.hoplab.routing.ett;

import java.util.List;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Time;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Air;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.routing.pathcore.Additive;
import org.hoplab.routing.pathcore.Criterion;
import org.hoplab.routing.pathcore.LeastSumPlugin;
import org.hoplab.routing.pathcore.PathOptions;
import org.osgi.service.component.annotations.Component;

/** The expected transmission time of Draves, Padhye and Zill (2004): a link's ETX times the time of one attempt. */
@Component(service = RoutingPlugin.class)
public final class EttPlugin implements LeastSumPlugin {
    private static final Parameter<Integer> PACKET_SIZE = Parameter.of(
                    "packet-size", Type.SIZE.between(1, 65_535), "The payload that links are timed for")
            .orElse("1024B");
    private static final Parameter<Boolean> OVERHEAD = Parameter.of(
                    "overhead", Type.FLAG, "Count backoff, headers and the acknowledgement, not only size over rate")
            .orElse("true");

    @Override
    public String name() {
        return "ett";
    }

    @Override
    public String summary() {
        return "ETT: the path with the least expected transmission time, from each link's losses and bit rate";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PathOptions.leastSumParameters(PACKET_SIZE, OVERHEAD);
    }

    @Override
    public Criterion criterion(Node node, Settings settings) {
        int bytes = settings.get(PACKET_SIZE);
        boolean withOverhead = settings.get(OVERHEAD);
        return () ->
                Additive.byEtx(node, (neighbour, etx) -> etx * attemptMs(node.air(), neighbour, bytes, withOverhead));
    }

    /** A MAC without a bit rate has only the time of the whole attempt. */
    private static double attemptMs(Air air, int neighbour, int bytes, boolean withOverhead) {
        double rate = withOverhead ? 0 : air.rate(neighbour);
        return rate > 0 ? 8e3 * bytes / rate : (double) air.attemptTime(neighbour, bytes) / Time.MILLISECOND;
    }
}
