package org.hoplab.routing.gibbscore;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.api.routing.Route;
import org.hoplab.api.routing.Router;
import org.hoplab.routing.discoverycore.RateLimit;
import org.hoplab.routing.discoverycore.Searches;
import org.hoplab.routing.gamecore.Rule;
import org.hoplab.routing.gibbscore.Messages.Broken;
import org.hoplab.routing.gibbscore.Messages.Query;
import org.hoplab.routing.gibbscore.Messages.Reply;
import org.hoplab.routing.gibbscore.Messages.Report;
import org.hoplab.routing.gibbscore.Messages.Request;
import org.hoplab.routing.gibbscore.Messages.SourceRoute;
import org.jspecify.annotations.Nullable;

/**
 * One node of the protocol of section IV. A packet follows the route that it carries. One without a usable route gets a
 * path here: its flow's at the source, and the shortest at a relay, as after a break or a swap.
 */
public final class GameRouter implements Router, Searches.Client {
    private static final int MOST_DETOURS = 8;
    private static final int REQUESTS_A_SECOND = 10;
    private static final int ERRORS_A_SECOND = 10;
    /** A node's service rate changes slowly, and must be known more exactly than a flow's rate. */
    private static final int SERVICE_WINDOWS = 10;

    private final Node node;
    private final Options options;
    private final Searches searches;
    private final Flooding flooding;
    private final WaitingRoom waiting;
    private final ServiceMeter service;
    private final Gauge gauge;
    private final Inquiries inquiries;
    private final Source.Context context;
    private final RateLimit errorLimit;
    private final Breaks breaks = new Breaks();
    private final SortedMap<Integer, PathSet> pathSets = new TreeMap<>();
    /** By destination, then by flow. */
    private final SortedMap<Integer, SortedMap<Integer, Source>> sources = new TreeMap<>();

    private final long startedAt;

    public GameRouter(Node node, Options options, Rule rule) {
        this.node = node;
        this.options = options;
        startedAt = node.now();
        searches = new Searches(node, REQUESTS_A_SECOND, this);
        errorLimit = new RateLimit(node, ERRORS_A_SECOND);
        flooding =
                new Flooding(node, options, path -> pathsTo(path.destination()).add(path));
        waiting = new WaitingRoom(node, options, this::lacksPath, packet -> !mustWait(packet));
        service = new ServiceMeter(node, SERVICE_WINDOWS * options.window());
        boolean byLoad = options.mode() == Options.Mode.LOAD;
        gauge = byLoad ? new LoadGauge(node, options, service) : new DelayGauge(node, options, this::wasHeld);
        inquiries = new Inquiries(node, gauge, this::reported);
        context = new Source.Context(
                node,
                options,
                rule,
                byLoad ? new Survey.ByLoad() : new Survey.ByDelay(),
                inquiries::passOn,
                waiting::open);
    }

    @Override
    public void queued(Packet packet) {
        boolean isNew = packet.arrivedAt() > startedAt;
        if (isNew) {
            gauge.arrived(packet);
        }
        if (packet.source() == node.id() && packet.header() == null) {
            sources.computeIfAbsent(packet.destination(), destination -> new TreeMap<>())
                    .computeIfAbsent(packet.flow(), flow -> new Source(context, pathsTo(packet.destination()), packet))
                    .queued(isNew);
        }
        if (packet.header() instanceof SourceRoute route && !isUsable(route)) {
            reportBreak(route.path());
        }
        if (mustWait(packet)) {
            hold(packet);
        }
    }

    @Override
    public @Nullable Forwarding forward(Packet packet) {
        SourceRoute route = routeOf(packet);
        if (route == null || isPaused(packet)) {
            hold(packet);
            return null;
        }
        if (route.detours() > MOST_DETOURS) {
            node.queue().drop(packet, PacketQueue.TTL);
            return null;
        }
        int nextHop = route.path().after(node.id());
        breaks.sendingTo(nextHop);
        service.began(packet);
        return Forwarding.to(packet, nextHop).with(route);
    }

    private @Nullable SourceRoute routeOf(Packet packet) {
        SourceRoute carried = packet.header() instanceof SourceRoute route ? route : null;
        if (carried != null && isUsable(carried)) {
            return carried;
        }
        Source source = sourceOf(packet);
        Path path =
                source != null ? source.path() : pathsTo(packet.destination()).shortest();
        return path == null ? null : new SourceRoute(path, carried == null ? 0 : carried.detours() + 1);
    }

    private boolean isUsable(SourceRoute route) {
        return !breaks.isBroken(route.path().after(node.id()));
    }

    private boolean lacksPath(Packet packet) {
        return routeOf(packet) == null;
    }

    private boolean isPaused(Packet packet) {
        Source source = sourceOf(packet);
        return source != null && source.pause().isOn();
    }

    private boolean wasHeld(Packet packet) {
        Source source = sourceOf(packet);
        return source != null && source.pause().hasHeld(packet);
    }

    private boolean mustWait(Packet packet) {
        return lacksPath(packet) || isPaused(packet);
    }

    private void hold(Packet packet) {
        waiting.hold(packet);
        pathsTo(packet.destination()).needOne();
    }

    /** The program of the packet's flow, if the packet starts here. */
    private @Nullable Source sourceOf(Packet packet) {
        return packet.header() == null ? sourcesTo(packet.destination()).get(packet.flow()) : null;
    }

    private Map<Integer, Source> sourcesTo(int destination) {
        return sources.getOrDefault(destination, Collections.emptySortedMap());
    }

    private PathSet pathsTo(int destination) {
        return pathSets.computeIfAbsent(
                destination,
                key -> new PathSet(node, options, searches, key, () -> {
                    sourcesTo(key).values().forEach(Source::pathsChanged);
                    waiting.open();
                    searchIfAwaited(key);
                }));
    }

    private void searchIfAwaited(int destination) {
        if (node.queue().held().stream().anyMatch(packet -> packet.destination() == destination)) {
            pathsTo(destination).needOne();
        }
    }

    @Override
    public void request(int destination, int ttl) {
        flooding.request(destination, pathsTo(destination).firstHops(), ttl);
    }

    @Override
    public void gaveUp(int destination) {
        pathsTo(destination).notFound();
        searchIfAwaited(destination);
    }

    @Override
    public void forwarded(Packet packet, int neighbour) {
        service.finished();
        gauge.departed(packet);
        answered(neighbour);
        Source source = sourceOf(packet);
        if (source != null) {
            source.pause().departed(packet);
        }
        waiting.departed();
    }

    private void answered(int neighbour) {
        boolean wasBroken = breaks.isBroken(neighbour);
        breaks.works(neighbour);
        if (wasBroken) {
            waiting.open();
        }
    }

    @Override
    public void heard(Frame frame) {
        breaks.heard(frame.sender());
    }

    /** The packet stays, for another try or another path. */
    @Override
    public boolean retriesExhausted(Packet packet, Frame frame) {
        int neighbour = frame.candidate(0);
        service.abandoned();
        breaks.failed(neighbour);
        if (breaks.isBroken(neighbour)) {
            forgetLink(node.id(), neighbour);
            if (packet.header() instanceof SourceRoute route && !isUsable(route)) {
                reportBreak(route.path());
            }
        }
        return true;
    }

    private void reportBreak(Path path) {
        if (errorLimit.acquire() == 0) {
            node.send(path.before(node.id()), new Broken(path, node.id()));
        }
    }

    private void forgetLink(int from, int to) {
        List.copyOf(pathSets.values()).forEach(paths -> paths.removeIf(path -> path.hasLink(from, to)));
    }

    @Override
    public void received(int neighbour, Message message) {
        if (message instanceof Request request) {
            flooding.received(neighbour, request);
        } else if (message instanceof Reply reply) {
            answered(neighbour);
            flooding.received(reply);
        } else if (message instanceof Query query) {
            inquiries.passOn(query);
        } else if (message instanceof Report report) {
            answered(neighbour);
            inquiries.passBack(report);
        } else if (message instanceof Broken broken) {
            forgetLink(broken.from(), broken.path().after(broken.from()));
            if (broken.path().origin() != node.id()) {
                node.send(broken.path().before(node.id()), broken);
            }
        }
    }

    private void reported(Report report) {
        Query query = report.query();
        requireNonNull(sourcesTo(query.path().destination()).get(query.flow())).reported(query, report.cost());
    }

    @Override
    public void undelivered(int neighbour, Message message) {
        if (message instanceof Reply reply) {
            flooding.undelivered(neighbour, reply);
        }
    }

    /** Only sources have routes. Of several flows to a destination, this is the first's. */
    @Override
    public Optional<Route> route(int destination) {
        return sourcesTo(destination).values().stream()
                .flatMap(source -> source.route().stream())
                .findFirst();
    }

    @Override
    public String explain(Forwarding choice) {
        Source source = sourceOf(choice.packet());
        if (source != null) {
            return source.explain();
        }
        return Objects.equals(choice.header(), choice.packet().header())
                ? "next on the route that the packet carries"
                : "shortest path from here, since the packet has no working route";
    }

    /** Summed over the flows that start here. */
    @Override
    public Map<String, Double> figures() {
        Map<String, Double> sums = new TreeMap<>();
        for (Map<Integer, Source> flows : sources.values()) {
            flows.values()
                    .forEach(source -> source.figures().forEach((name, value) -> sums.merge(name, value, Double::sum)));
        }
        return sums;
    }
}
