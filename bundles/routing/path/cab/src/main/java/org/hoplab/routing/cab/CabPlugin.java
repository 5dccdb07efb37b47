package org.hoplab.routing.cab;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.routing.Variant;
import org.hoplab.routing.pathcore.PathOptions;
import org.hoplab.routing.pathcore.PathRouter;
import org.hoplab.routing.pathcore.Relaying;
import org.hoplab.routing.pathcore.Safeguards;
import org.hoplab.routing.pathcore.Weights;
import org.osgi.service.component.annotations.Component;

@Component
public final class CabPlugin implements RoutingPlugin {
    /** Who remembers that a flow has been admitted. */
    enum Reserving {
        NONE,
        SOURCE,
        PATH
    }

    private static final Parameter<Integer> WINDOW = Parameter.of(
                    "window", Type.COUNT.between(1, 16), "Consecutive links of a path that interfere with each other")
            .orElse("4");
    private static final Parameter<Boolean> WHOLE_PATHS =
            Variant.repair("whole-paths", "Advertise all hops of a path, not the first few, and refuse loops");
    private static final Parameter<Boolean> STEADY_PATHS =
            Variant.repair("steady-paths", "Keep a path through new sequence numbers and under a flow's own load");
    private static final Parameter<Boolean> SOURCE_ROUTES = Variant.repair(
            "source-routes", "Put the whole path into each packet, not the next few hops; needs whole-paths");
    private static final Parameter<Integer> TTL_MARGIN = Variant.repair(
            Parameter.of(
                    "ttl-margin", Type.LIMIT, "A packet's TTL is the length of its source's path and this many hops"),
            "8",
            "unlimited");
    private static final Parameter<Double> HOP_PENALTY = Parameter.of(
                    "hop-penalty",
                    Type.NUMBER.between(0, 1),
                    "By what part a path must be wider for each further hop; by default 0.2, but 0 as printed"
                            + " and on a MAC without contention")
            .optional();
    private static final Parameter<Reserving> RESERVATION = Variant.repair(
            Parameter.of(
                    "reservation",
                    Type.choice(Reserving.class),
                    "Who books an admitted flow's bandwidth; path needs whole-paths"),
            "path",
            "none");
    private static final Parameter<Double> HEADROOM = Parameter.of(
                    "headroom",
                    Type.NUMBER.between(0, 10),
                    "The part of a booked flow's airtime that is kept free on top, for collisions, if the MAC has any")
            .orElse("0.3");
    private static final Parameter<Integer> BACKPRESSURE = Variant.repair(Relaying.BACKPRESSURE, "8", "unlimited");
    private static final Parameter<Integer> RESENDS = Variant.repair(Relaying.RESENDS, "3", "0");
    private static final Parameter<Boolean> IGNORE_OWN_FLOOD = Parameter.of(
                    "ignore-own-flood",
                    Type.FLAG,
                    "Keep the bandwidths from before a flood of advertisements, and repeat those sparingly")
            .orElse("true");

    private static final double USUAL_HOP_PENALTY = 0.2;

    @Override
    public String name() {
        return "cab";
    }

    @Override
    public String summary() {
        return "CAB: the path with the most available bandwidth, hop by hop, with admission control";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return PathOptions.parameters(
                Variant.PARAMETER,
                WINDOW,
                WHOLE_PATHS,
                STEADY_PATHS,
                SOURCE_ROUTES,
                TTL_MARGIN,
                HOP_PENALTY,
                RESERVATION,
                HEADROOM,
                BACKPRESSURE,
                RESENDS,
                IGNORE_OWN_FLOOD,
                PathOptions.MAX_PATHS);
    }

    @Override
    public Set<Metric> needs() {
        return Set.of(Metric.BANDWIDTH, Metric.DELIVERY, Metric.REVERSE_DELIVERY);
    }

    @Override
    public List<String> defaultEstimators() {
        return List.of("bandwidth");
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        Safeguards safeguards = new Safeguards(
                settings.get(WHOLE_PATHS),
                settings.get(STEADY_PATHS),
                settings.get(SOURCE_ROUTES) && settings.get(WHOLE_PATHS),
                settings.get(TTL_MARGIN),
                settings.get(IGNORE_OWN_FLOOD));
        if (safeguards.sourceRoutes() != settings.get(SOURCE_ROUTES)) {
            settings.warn("source-routes is off, because without whole-paths a source knows only the first hops");
        }
        if (reserving(settings) != settings.get(RESERVATION)) {
            settings.warn("only the source reserves, because without whole-paths it knows only the first hops");
        }
        Relaying relaying = new Relaying(settings.get(BACKPRESSURE), settings.get(RESENDS));
        PathOptions options = PathOptions.of(settings, settings.get(PathOptions.MAX_PATHS), safeguards, relaying);
        return PathRouter.factory(
                options, contended -> weights(settings, contended), node -> criterion(node, options, settings));
    }

    private static Reserving reserving(Settings settings) {
        Reserving chosen = settings.get(RESERVATION);
        return chosen == Reserving.PATH && !settings.get(WHOLE_PATHS) ? Reserving.SOURCE : chosen;
    }

    /** The penalty stands for the collisions that a hop adds, so by default there is none where links do not contend. */
    private static Weights weights(Settings settings, boolean contended) {
        boolean charges = contended && settings.get(Variant.PARAMETER) == Variant.REPAIRED;
        double penalty = settings.find(HOP_PENALTY).orElse(charges ? USUAL_HOP_PENALTY : 0);
        CompositeBandwidth bandwidth = new CompositeBandwidth(settings.get(WINDOW));
        return penalty == 0 ? bandwidth : new Penalised(bandwidth, 1 + penalty);
    }

    private static WidestPath criterion(Node node, PathOptions options, Settings settings) {
        int window = settings.get(WINDOW);
        Readings readings = new Readings(node, options, settings.get(IGNORE_OWN_FLOOD));
        Admission admission = switch (reserving(settings)) {
            case NONE -> new SourceAdmission(node, readings, 0);
            case SOURCE -> new SourceAdmission(node, readings, 2 * options.settlingTime());
            case PATH ->
                new PathAdmission(
                        node, options, readings, window, Relaying.isContended(node) ? settings.get(HEADROOM) : 0);
        };
        return new WidestPath(node, options, window, readings, admission);
    }
}
