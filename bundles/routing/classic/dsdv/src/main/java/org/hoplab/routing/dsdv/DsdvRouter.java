package org.hoplab.routing.dsdv;

import java.util.Optional;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.hoplab.routing.discoverycore.SendBuffer;
import org.hoplab.routing.distancecore.DistanceVector;
import org.hoplab.routing.distancecore.Timing;
import org.hoplab.routing.distancecore.Update;
import org.jspecify.annotations.Nullable;

/** Sends each packet to the next hop that the distance vectors give, or holds it until there is one. */
final class DsdvRouter implements Router {
    private final DistanceVector distances;
    private final SendBuffer buffer;
    private final boolean linkFeedback;

    DsdvRouter(Node node, Timing timing, SendBuffer buffer, boolean linkFeedback) {
        this.buffer = buffer;
        this.linkFeedback = linkFeedback;
        distances = new DistanceVector(node, timing, this::routeChanged);
    }

    @Override
    public void start() {
        distances.start();
    }

    @Override
    public void received(int neighbour, Message message) {
        distances.received(neighbour, (Update) message);
    }

    private void routeChanged(int destination) {
        if (route(destination).isPresent()) {
            buffer.release(destination);
        }
    }

    @Override
    public @Nullable Forwarding forward(Packet packet) {
        Optional<Route> route = route(packet.destination());
        if (route.isEmpty()) {
            buffer.hold(packet);
            return null;
        }
        return Forwarding.to(packet, route.get().via().get(0));
    }

    @Override
    public boolean retriesExhausted(Packet packet, Frame frame) {
        if (linkFeedback) {
            distances.linkBroken(frame.candidate(0));
        }
        return false;
    }

    @Override
    public Optional<Route> route(int destination) {
        return distances.route(destination);
    }
}
