package org.hoplab.channel.links;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.link.Channel;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.Space;
import org.hoplab.api.world.Link;
import org.hoplab.api.world.Topology;
import org.osgi.service.component.annotations.Component;

@Component
public final class LinksPlugin implements ChannelPlugin {
    private static final double ASSUMED_RANGE = 250;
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
        return "Each link delivers a frame with its own probability";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(RANGE, P), Loss.PARAMETERS.stream()).toList();
    }

    @Override
    public Function<Space, Channel> configure(Settings settings, Topology topology) {
        Loss loss = Loss.of(settings);
        Optional<Double> range = settings.find(RANGE);
        if (topology.positions().isEmpty() && range.isPresent()) {
            throw settings.error(RANGE, "needs positions, and " + topology.whyNoPositions());
        }
        if (range.isEmpty()
                && (topology.positions().size() < 2 || !topology.links().isEmpty())) {
            return space -> listed(settings, topology, loss, space);
        }
        if (range.isEmpty()) {
            settings.warn(
                    "the topology has no links of its own, so nodes within 250m are linked; channel.range sets that");
        }
        // Rounding in generated positions must not cut a link that is exactly as long as the range.
        double reach = range.orElse(ASSUMED_RANGE) * (1 + 1e-9);
        double p = settings.find(P).orElse(1.0);
        return space -> new LinkChannel(space, topology.size(), space.isMoving(), node -> {
            List<Link> links = Arrays.stream(space.near(node, reach))
                    .mapToObj(other -> new Link(node, other, p, OptionalDouble.empty()))
                    .toList();
            return new Neighbourhood(links, List.of(), loss);
        });
    }

    private static Channel listed(Settings settings, Topology topology, Loss loss, Space space) {
        if (space.isMoving()) {
            settings.warn(
                    "the nodes move, but the topology's links do not follow them; set channel.range, or choose a radio channel");
        }
        Map<Integer, List<Link>> outbound = topology.links().stream()
                .map(link ->
                        new Link(link.from(), link.to(), settings.find(P).orElse(link.delivery()), link.bandwidth()))
                .collect(Collectors.groupingBy(Link::from));
        Map<Integer, List<Link>> inbound = topology.links().stream().collect(Collectors.groupingBy(Link::to));
        return new LinkChannel(
                space,
                topology.size(),
                false,
                node -> new Neighbourhood(
                        outbound.getOrDefault(node, List.of()), inbound.getOrDefault(node, List.of()), loss));
    }
}
