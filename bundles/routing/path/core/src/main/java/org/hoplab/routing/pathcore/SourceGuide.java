package org.hoplab.routing.pathcore;

import java.util.Arrays;
import java.util.Locale;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/**
 * A packet carries its whole path, and follows it whatever the relays' tables say. It leaves it only at a link that is
 * gone, and then returns to a node only from a dead end.
 */
final class SourceGuide implements Guide {
    private final Node node;
    private final Adjacency adjacency;
    private final Exchange exchange;
    private final Sources sources;
    private final Waiting waiting;
    private long offPath;

    SourceGuide(Node node, Adjacency adjacency, Exchange exchange, Sources sources, Waiting waiting) {
        this.node = node;
        this.adjacency = adjacency;
        this.exchange = exchange;
        this.sources = sources;
        this.waiting = waiting;
    }

    @Override
    public @Nullable Directions direct(Packet packet, @Nullable Directions came) {
        RoutingTable table = exchange.table(packet.destination());
        SourceRoute route = (SourceRoute) came;
        if (route != null && needsNoTable(route)) {
            // The source goes on hearing of a path only while its relays advertise it.
            HopPath own = table.labelled(route.labelAhead());
            if (own != null) {
                exchange.use(table, own);
            }
            return route.advanced();
        }
        HopPath path = route == null ? sources.pathFor(packet, table) : detour(route, table);
        if (path == null) {
            waiting.hold(packet);
            return null;
        }
        exchange.use(table, path);
        offPath += route == null ? 0 : 1;
        return route == null ? SourceRoute.from(node.id(), path) : route.continuedBy(path);
    }

    private static @Nullable HopPath detour(SourceRoute route, RoutingTable table) {
        HopPath onward = table.bestThat(path -> !route.isRetracedBy(path));
        return onward != null ? onward : table.best();
    }

    @Override
    public boolean needsNoTable(Directions came) {
        SourceRoute route = (SourceRoute) came;
        return adjacency.values().to(route.nodes()[route.receiver() + 1]) > 0;
    }

    @Override
    public String explain(Packet packet, @Nullable Directions came, Directions written) {
        SourceRoute route = (SourceRoute) written;
        int hops = route.hopsLeft() + 1;
        if (came instanceof SourceRoute before) {
            String reason =
                    Arrays.equals(before.nodes(), route.nodes()) ? "as the source chose" : "round a broken link";
            return reason + ": " + hops + " hops left";
        }
        RoutingTable table = exchange.known(packet.destination()).orElseThrow();
        HopPath path = table.labelled(new SourceRoute(route.nodes(), 0).labelAhead());
        if (path == null) {
            return "the flow keeps its path: " + hops + " hops left";
        }
        String reason = path.equals(table.best()) ? "the best path" : "the flow keeps its path";
        return String.format(Locale.ROOT, "%s: cost %.4g, %d hops left", reason, path.cost(), hops);
    }

    @Override
    public long offPath() {
        return offPath;
    }
}
