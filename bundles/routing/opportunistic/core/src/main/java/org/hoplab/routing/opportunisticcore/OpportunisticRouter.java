package org.hoplab.routing.opportunisticcore;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.hoplab.routing.opportunisticcore.Ranking.Rank;
import org.jspecify.annotations.Nullable;

/**
 * The protocol of section II of the D-ORCD paper, for any {@link Ranking}. Advertisements go out every Ts and feed
 * the virtual table; every Tc that is copied to the actual table, which routes the packets.
 */
public final class OpportunisticRouter implements Router {
    private final Node node;
    private final Options options;
    private final VirtualTable virtual;
    private final QueueAverage backlog;
    private final Pulse pulse;
    private @Nullable Solution actual;

    public OpportunisticRouter(Node node, Options options, Ranking ranking) {
        this.node = node;
        this.options = options;
        backlog = new QueueAverage(node);
        virtual = new VirtualTable(node, options, ranking);
        pulse = new Pulse(node, options, virtual::advertisement, this::endCycle);
    }

    @Override
    public void start() {
        pulse.start();
    }

    private void endCycle() {
        actual = virtual.solution();
        virtual.setBacklogs(backlog.endCycle());
    }

    @Override
    public void received(int neighbour, Message message) {
        virtual.learn(neighbour, (Advertisement) message);
    }

    @Override
    public void queued(Packet packet) {
        if (!HopsLeft.dropIfSpent(packet, node.queue())) {
            backlog.watch(packet.destination());
        }
    }

    private @Nullable Rank rank(int destination) {
        return actual == null ? null : actual.rank(destination);
    }

    /** Equations (1) and (8): the MAC gives the packet to the first of the candidates that hears it. */
    @Override
    public @Nullable Forwarding forward(Packet packet) {
        Rank rank = rank(packet.destination());
        return rank == null ? null : HopsLeft.forward(packet, rank.candidates(), options.ttl());
    }

    @Override
    public Optional<Route> route(int destination) {
        return Optional.ofNullable(rank(destination))
                .map(rank -> rank.candidates().asRoute(rank.cost()));
    }

    @Override
    public String explain(Forwarding choice) {
        Rank rank = requireNonNull(rank(choice.packet().destination()));
        return rank.candidates().explain("cost", rank.cost());
    }
}
