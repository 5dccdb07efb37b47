package org.hoplab.routing.pathcore;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Demand;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.jspecify.annotations.Nullable;

/** The source chooses a packet's path, and each node finds the same one by the routing field and writes the next. */
public final class PathRouter implements Router {
    /** Links and waiting flows are looked at once in so many trigger intervals. */
    private static final int TRIGGERS_PER_CHECK = 4;

    /** A packet with more setbacks is probably circling, and waits at each hop for the tables to agree. */
    private static final int HARMLESS_SETBACKS = 2;

    private static final int MOST_SETBACKS = 64;

    private final Node node;
    private final PathOptions options;
    private final Criterion criterion;
    private final Adjacency adjacency;
    private final Exchange exchange;
    private final Sources sources;
    private final Waiting waiting;
    private final Timer checker;
    private final Timer pause;
    private long offPath;

    /** Makes the routers of one run. */
    public static Function<Node, Router> factory(
            PathOptions options, Weights weights, Function<Node, Criterion> criteria) {
        Contest contest = new Contest(weights);
        return node -> new PathRouter(node, options, criteria.apply(node), contest);
    }

    private PathRouter(Node node, PathOptions options, Criterion criterion, Contest contest) {
        this.node = node;
        this.options = options;
        this.criterion = criterion;
        adjacency = new Adjacency(node, options, criterion);
        waiting = new Waiting(node, options);
        exchange = new Exchange(node, options, criterion, contest, adjacency, () -> waiting.release(this::hasRoute));
        sources = new Sources(node, options, criterion, exchange);
        checker = node.timer(this::check);
        pause = node.timer(() -> {});
    }

    @Override
    public void start() {
        exchange.start();
        checker.start(node.random().timeBelow(options.triggerInterval()));
    }

    private void check() {
        checker.start(TRIGGERS_PER_CHECK * options.triggerInterval());
        exchange.checkLinks(false);
        sources.answerWaiting();
        for (int destination : waiting.expire(this::hasRoute)) {
            sources.ask(exchange.table(destination));
        }
        waiting.release(this::hasRoute);
    }

    private boolean hasRoute(int destination) {
        return exchange.table(destination).best() != null;
    }

    @Override
    public void received(int neighbour, Message message) {
        exchange.received(neighbour, (Advertisement) message);
    }

    @Override
    public void heard(Frame frame) {
        adjacency.heard(frame.sender());
    }

    @Override
    public void flowStarted(Demand flow) {
        sources.start(flow);
    }

    @Override
    public void queued(Packet packet) {
        if (!sources.isDirect(packet) && !hasRoute(packet.destination())) {
            waiting.hold(packet);
        }
    }

    @Override
    public @Nullable Forwarding forward(Packet packet) {
        if (sources.isDirect(packet)) {
            return Forwarding.to(packet, packet.destination());
        }
        RoutingTable table = exchange.table(packet.destination());
        RoutingField field = (RoutingField) packet.header();
        if (field != null && field.setbacks() > HARMLESS_SETBACKS && !hasWaited(packet, field)) {
            return null;
        }
        HopPath path = field == null ? sources.pathFor(packet, table) : table.following(field);
        if (path == null) {
            waiting.hold(packet);
            return null;
        }
        boolean isAsChosen = field == null || field.identifies(path);
        offPath += isAsChosen ? 0 : 1;
        exchange.use(table, path);
        int setbacks = field == null ? 0 : field.setbacksAfter(path);
        return Forwarding.to(packet, path.next()).with(RoutingField.along(path, criterion.routingField(), setbacks));
    }

    private boolean hasWaited(Packet packet, RoutingField field) {
        if (field.setbacks() >= MOST_SETBACKS) {
            node.queue().drop(packet, PacketQueue.TTL);
            return false;
        }
        long left = packet.arrivedAt() + options.triggerInterval() - node.now();
        if (left > 0 && !pause.isRunning()) {
            pause.start(left);
        }
        return left <= 0;
    }

    @Override
    public void forwarded(Packet packet, int neighbour) {
        adjacency.succeeded(neighbour);
        waiting.release(this::hasRoute);
    }

    /** The packet is kept for another path if its link is gone. */
    @Override
    public boolean retriesExhausted(Packet packet, Frame frame) {
        adjacency.failed(frame.candidate(0));
        exchange.checkLinks(false);
        exchange.updateTables();
        return !sources.isDirect(packet) && adjacency.values().to(frame.candidate(0)) == 0;
    }

    @Override
    public Optional<Route> route(int destination) {
        return exchange.known(destination)
                .map(RoutingTable::best)
                .filter(best -> best.hops() > 0)
                .map(best -> Route.of(best.cost(), best.first(criterion.routingField() > 0 ? best.hops() : 1)));
    }

    @Override
    public String explain(Forwarding choice) {
        Packet packet = choice.packet();
        if (!(choice.header() instanceof RoutingField written)) {
            return "background flow, sent in one hop";
        }
        RoutingTable table = exchange.known(packet.destination()).orElseThrow();
        HopPath path = requireNonNull(table.written(written, choice.candidate(0)));
        String reason;
        if (packet.header() instanceof RoutingField field) {
            reason = field.identifies(path) ? "as the source chose" : "the source's path is gone";
        } else {
            reason = path.equals(table.best()) ? "the best path" : "the flow keeps its path";
        }
        return String.format(Locale.ROOT, "%s: cost %.4g, %d hops left", reason, path.cost(), path.hops());
    }

    @Override
    public Map<String, Double> figures() {
        List<RoutingTable> tables = exchange.tables();
        return Map.of(
                "destinations",
                        (double) tables.stream()
                                .filter(table -> table.size() > 0)
                                .count(),
                "routingTablePaths",
                        (double) tables.stream().mapToInt(RoutingTable::size).sum(),
                "distanceTablePaths",
                        (double) tables.stream()
                                .mapToInt(RoutingTable::distanceTableSize)
                                .sum(),
                "offPathPackets", (double) offPath);
    }
}
