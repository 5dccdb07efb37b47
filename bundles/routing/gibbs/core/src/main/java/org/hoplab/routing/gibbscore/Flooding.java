package org.hoplab.routing.gibbscore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.discoverycore.NodeHash;
import org.hoplab.routing.discoverycore.SeenRequests;
import org.hoplab.routing.gibbscore.Messages.Reply;
import org.hoplab.routing.gibbscore.Messages.Request;
import org.jspecify.annotations.Nullable;

/**
 * Requests and replies, as in AODV. Each node passes a request on once. Only the destination answers, since only
 * then is the first link of the answer the one that the originator wanted.
 */
final class Flooding {
    /** A neighbour that sent a request, and its distance from the originator. */
    private record WayBack(int neighbour, int hops) {}

    /** A request that has been here, with the ways back, shortest first. */
    private record Flood(int id, long heardAt, List<WayBack> waysBack) {}

    private static final int WAYS_BACK = 3;

    private final Node node;
    private final Options options;
    private final Consumer<Path> onPath;
    private final SeenRequests seen = new SeenRequests();
    private final NodeHash<List<Flood>> floods = new NodeHash<>();
    private final Map<Integer, Long> deafUntil = new HashMap<>();
    private int lastId;

    Flooding(Node node, Options options, Consumer<Path> onPath) {
        this.node = node;
        this.options = options;
        this.onPath = onPath;
    }

    void request(int destination, List<Integer> barred, int ttl) {
        Request request = new Request(node.id(), ++lastId, destination, barred, 0, ttl);
        node.after(node.random().timeBelow(options.jitter()), () -> node.broadcast(request));
    }

    void received(int neighbour, Request request) {
        if (request.originator() == node.id() || request.barred().contains(node.id()) || isDeaf(neighbour)) {
            return;
        }
        WayBack way = new WayBack(neighbour, request.hops());
        if (seen.add(request.originator(), request.id())) {
            heardFirst(request, way);
        } else {
            Flood flood = find(request.originator(), request.id());
            if (flood != null) {
                keepIfShort(flood.waysBack, way);
            }
        }
    }

    /** The wait has a fixed part, so that a copy over fewer hops is nearly always here before it ends. */
    private void heardFirst(Request request, WayBack way) {
        Flood flood = new Flood(request.id(), node.now(), new ArrayList<>(List.of(way)));
        List<Flood> recent = floods.computeIfAbsent(request.originator(), originator -> new ArrayList<>());
        recent.removeIf(old -> node.now() - old.heardAt > 2 * options.ring().netTraversal());
        recent.add(flood);
        if (request.destination() == node.id()) {
            node.after(
                    2 * options.jitter(),
                    () -> sendBack(new Reply(request.originator(), request.id(), new Path(node.id()))));
        } else {
            node.after(options.jitter() + node.random().timeBelow(options.jitter()), () -> passOn(request, flood));
        }
    }

    private static void keepIfShort(List<WayBack> ways, WayBack way) {
        int place = ways.size();
        while (place > 0 && ways.get(place - 1).hops > way.hops) {
            place--;
        }
        if (place < WAYS_BACK) {
            ways.add(place, way);
        }
    }

    private void passOn(Request request, Flood flood) {
        int reach = request.hops() + request.ttl();
        int hops = flood.waysBack.get(0).hops + 1;
        if (hops < reach) {
            node.broadcast(new Request(
                    request.originator(), request.id(), request.destination(), List.of(), hops, reach - hops));
        }
    }

    void received(Reply reply) {
        Path longer = reply.tail().from(node.id());
        if (reply.originator() == node.id()) {
            onPath.accept(longer);
        } else {
            sendBack(new Reply(reply.originator(), reply.requestId(), longer));
        }
    }

    /** The link may work in one direction only, as in section 6.8 of RFC 3561. The reply tries the next way back. */
    void undelivered(int neighbour, Reply reply) {
        deafUntil.put(neighbour, node.now() + 2 * options.ring().netTraversal());
        sendBack(reply);
    }

    private void sendBack(Reply reply) {
        Flood flood = find(reply.originator(), reply.requestId());
        if (flood != null && reply.tail().hops() < options.ring().diameter()) {
            flood.waysBack.stream()
                    .filter(way -> !isDeaf(way.neighbour) && !reply.tail().contains(way.neighbour))
                    .findFirst()
                    .ifPresent(way -> {
                        flood.waysBack.remove(way);
                        node.send(way.neighbour, reply);
                    });
        }
    }

    private boolean isDeaf(int neighbour) {
        return !deafUntil.isEmpty() && node.now() < deafUntil.getOrDefault(neighbour, Long.MIN_VALUE);
    }

    private @Nullable Flood find(int originator, int id) {
        for (Flood flood : Objects.requireNonNullElse(floods.get(originator), List.<Flood>of())) {
            if (flood.id == id) {
                return flood;
            }
        }
        return null;
    }
}
