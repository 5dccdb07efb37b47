package org.hoplab.channel.links;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.osgi.service.component.annotations.Component;

@Component
public final class LinksPlugin implements ChannelPlugin {
    private static final double ASSUMED_RANGE = 250;
    private static final int MAX_LINKS = 10_000_000;
    private static final Parameter<Double> RANGE = Parameter.of(
                    "range",
                    Type.DISTANCE.positive(),
                    "Link all nodes this close, in place of the topology's own links")
            .optional();
    private static final Parameter<Double> P = Parameter.of(
                    "p", Type.PROBABILITY.positive(), "Delivery probability of every link, in place of the topology's")
            .optional();

    @Override
    public String name() {
        return "links";
    }

    @Override
    public String summary() {
        return "Each link delivers a frame with its own probability, independently";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RANGE, P);
    }

    @Override
    public Function<Space, Channel> configure(Settings settings, Topology topology) {
        Optional<Double> p = settings.find(P);
        List<Link> links = links(settings, topology).stream()
                .map(link -> new Link(link.from(), link.to(), p.orElse(link.delivery()), link.bandwidth()))
                .toList();
        return space -> new LinkChannel(topology.size(), links, space);
    }

    private static List<Link> links(Settings settings, Topology topology) {
        Optional<Double> range = settings.find(RANGE);
        if (topology.positions().isEmpty() && range.isPresent()) {
            throw settings.error(RANGE, "needs positions, and this topology has only links");
        }
        if (range.isEmpty()
                && (topology.positions().size() < 2 || !topology.links().isEmpty())) {
            return topology.links();
        }
        if (range.isEmpty()) {
            settings.warn(
                    "the topology has no links of its own, so nodes within 250m are linked; channel.range sets that");
        }
        return inRange(topology.positions(), range.orElse(ASSUMED_RANGE), settings);
    }

    private static List<Link> inRange(List<Position> positions, double range, Settings settings) {
        // Rounding in generated positions must not cut a link that is exactly as long as the range.
        double reach = range * (1 + 1e-9);
        List<Integer> westToEast = IntStream.range(0, positions.size())
                .boxed()
                .sorted(Comparator.comparingDouble(node -> positions.get(node).x()))
                .toList();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < westToEast.size(); i++) {
            Position here = positions.get(westToEast.get(i));
            for (int j = i + 1;
                    j < westToEast.size() && positions.get(westToEast.get(j)).x() - here.x() <= reach;
                    j++) {
                if (here.distanceTo(positions.get(westToEast.get(j))) <= reach) {
                    links.addAll(Link.between(westToEast.get(i), westToEast.get(j)));
                }
            }
            if (links.size() > MAX_LINKS) {
                throw settings.error(RANGE, "makes more than the limit of 10 million links");
            }
        }
        return links;
    }
}
