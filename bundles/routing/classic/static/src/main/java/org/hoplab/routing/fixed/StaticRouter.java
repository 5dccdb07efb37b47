package org.hoplab.routing.fixed;

import java.util.Optional;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.jspecify.annotations.Nullable;

/** Sends each packet to the one next hop that the shared planner names. */
final class StaticRouter implements Router {
    private final Node node;
    private final Planner planner;
    private final Runnable survey;
    private final Optional<Long> refresh;

    StaticRouter(Node node, Planner planner, Runnable survey, Optional<Long> refresh) {
        this.node = node;
        this.planner = planner;
        this.survey = survey;
        this.refresh = refresh;
    }

    /** The planner serves all nodes, so the first one looks after it. */
    @Override
    public void start() {
        if (node.id() == 0) {
            survey.run();
            refresh.ifPresent(interval -> node.after(interval, this::start));
        }
    }

    @Override
    public @Nullable Forwarding forward(Packet packet) {
        int next = planner.nextHop(node.id(), packet.destination());
        if (next == Planner.NONE) {
            node.queue().drop(packet, PacketQueue.NO_ROUTE);
            return null;
        }
        return Forwarding.to(packet, next);
    }

    @Override
    public Optional<Route> route(int destination) {
        int next = planner.nextHop(node.id(), destination);
        return next == Planner.NONE
                ? Optional.empty()
                : Optional.of(Route.of(planner.cost(node.id(), destination), next));
    }
}
