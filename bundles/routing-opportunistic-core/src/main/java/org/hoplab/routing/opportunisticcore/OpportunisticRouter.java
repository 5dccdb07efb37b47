package org.hoplab.routing.opportunisticcore;

import java.util.Map;
import java.util.Optional;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.hoplab.routing.opportunisticcore.Ranking.Rank;
import org.jspecify.annotations.Nullable;

/**
 * The protocol of section II of the D-ORCD paper, for any {@link Ranking}. Advertisements go out every Ts and feed
 * the virtual table; every Tc that is copied to the actual table, which routes the packets.
 */
public final class OpportunisticRouter implements Router {
    /** The hops that a packet may still make. It is the IP header's field, so it adds no bytes. */
    private record HopsLeft(int count) implements Message {
        @Override
        public int bytes() {
            return 0;
        }
    }

    /** A node advertises at a phase of its own, give or take this part of Ts, so that no two collide for ever. */
    private static final double JITTER = 0.1;

    private final Node node;
    private final Options options;
    private final VirtualTable virtual;
    private final QueueAverage backlog;
    private final Timer tick;
    private final Timer advertiser;
    private final long phase;
    private Map<Integer, Rank> actual = Map.of();

    public OpportunisticRouter(Node node, Options options, Ranking ranking) {
        this.node = node;
        this.options = options;
        backlog = new QueueAverage(node);
        virtual = new VirtualTable(node, options, ranking);
        tick = node.timer(this::tick);
        advertiser = node.timer(() -> node.broadcast(virtual.solve().advertisement()));
        phase = partOfInterval(1 - JITTER);
    }

    @Override
    public void start() {
        tick.start(Math.floorMod(-node.now(), options.advertiseInterval()));
    }

    /** Runs at every multiple of Ts and of Tc on the node's clock, which the paper takes to be common to all. */
    private void tick() {
        long intoInterval = Math.floorMod(node.now(), options.advertiseInterval());
        long intoCycle = Math.floorMod(node.now(), options.cycle());
        if (intoInterval == 0) {

            advertiser.start(phase + partOfInterval(JITTER));
        }
        if (intoCycle == 0) {
            actual = virtual.solve().ranks();
            virtual.setBacklogs(backlog.endCycle());
        }
        tick.start(Math.min(options.advertiseInterval() - intoInterval, options.cycle() - intoCycle));
    }

    private long partOfInterval(double most) {
        return node.random().timeBelow((long) (most * (double) options.advertiseInterval()));
    }

    @Override
    public void received(int neighbour, Message message) {
        virtual.learn(neighbour, (Advertisement) message);
    }

    @Override
    public void queued(Packet packet) {
        if (hopsLeft(packet) == 0) {
            node.queue().drop(packet, PacketQueue.TTL);
        } else {
            backlog.watch(packet.destination());
        }
    }

    /** Equations (1) and (8): the MAC gives the packet to the first of the candidates that hears it. */
    @Override
    public @Nullable Forwarding forward(Packet packet) {
        Rank rank = actual.get(packet.destination());
        return rank == null
                ? null
                : Forwarding.toAny(packet, rank.candidates().nodes()).with(new HopsLeft(hopsLeft(packet) - 1));
    }

    private int hopsLeft(Packet packet) {
        return packet.header() instanceof HopsLeft left ? left.count() : options.ttl();
    }

    @Override
    public Optional<Route> route(int destination) {
        return Optional.ofNullable(actual.get(destination))
                .map(rank -> Route.of(rank.cost(), rank.candidates().nodes()));
    }
}
