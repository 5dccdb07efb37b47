package org.hoplab.routing.corcd;

import java.util.Optional;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Network;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.hoplab.routing.opportunisticcore.Header;
import org.hoplab.routing.opportunisticcore.HopRules;
import org.hoplab.routing.opportunisticcore.LinkView;
import org.hoplab.routing.opportunisticcore.Ranking.Rank;
import org.jspecify.annotations.Nullable;

/** Asks the centre for every decision. */
final class CorcdRouter implements Router {
    private static final long RETRY_INTERVAL = 10 * Time.MILLISECOND;

    private final Node node;
    private final Centre centre;
    private final HopRules rules;
    private final LinkView view;
    private final Network network;

    /** With no messages, only a timer can make the MAC ask again for a packet that had no route. */
    private final Timer retry;

    CorcdRouter(Node node, Centre centre, HopRules rules) {
        this.node = node;
        this.centre = centre;
        this.rules = rules;
        network = node.globalKnowledge();
        view = new LinkView(node, rules, metric -> network.links(node.id(), metric));
        centre.addNode(node.id(), view);
        retry = node.timer(() -> {});
        if (node.isDestination()) {
            centre.addDestination(node.id());
        }
    }

    @Override
    public void queued(Packet packet) {
        Header.dropIfSpent(packet, node.queue());
        view.met(packet);
    }

    @Override
    public @Nullable Forwarding forward(Packet packet) {
        Rank rank = centre.at(network.now(), network).rank(node.id(), packet.destination());
        if (rank == null) {
            retry.start(RETRY_INTERVAL);
            return null;
        }
        return rules.forward(packet, rank.candidates());
    }

    @Override
    public Optional<Route> route(int destination) {
        return Optional.ofNullable(centre.toLookAt(network).rank(node.id(), destination))
                .map(rank -> rank.candidates().asRoute(rank.cost()));
    }

    @Override
    public String explain(Forwarding choice) {
        return Optional.ofNullable(
                        centre.toLookAt(network).rank(node.id(), choice.packet().destination()))
                .map(rank -> rank.candidates().explain("cost", rank.cost()))
                .orElse("");
    }
}
