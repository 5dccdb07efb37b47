package org.hoplab.routing.pathcore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Demand;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Node;
import org.jspecify.annotations.Nullable;

/** The flows that start at a node: their admission, the path that each holds, and the requests for their destinations. */
final class Sources {
    private static final class Source {
        final Demand demand;
        final Steering steering;
        final long startedAt;

        @Nullable
        HopPath held;

        Source(Demand demand, Steering steering, long startedAt) {
            this.demand = demand;
            this.steering = steering;
            this.startedAt = startedAt;
        }
    }

    private final Node node;
    private final PathOptions options;
    private final Criterion criterion;
    private final Exchange exchange;
    private final Map<Integer, Source> byFlow = new HashMap<>();
    private final Set<Integer> direct = new HashSet<>();
    private final List<Source> unanswered = new ArrayList<>();
    private final long createdAt;

    Sources(Node node, PathOptions options, Criterion criterion, Exchange exchange) {
        this.node = node;
        this.options = options;
        this.criterion = criterion;
        this.exchange = exchange;
        createdAt = node.now();
    }

    void start(Demand demand) {
        if (options.directBackground() && demand.bandwidth().isEmpty()) {
            direct.add(demand.flow());
            return;
        }
        if (!criterion.controlsAdmission() && !options.directBackground()) {
            demand.admit();
        }
        Source source = new Source(demand, criterion.steer(demand), node.now());
        byFlow.put(demand.flow(), source);
        if (!answer(source)) {
            unanswered.add(source);
        }
    }

    /** Packets that the flow has left in the queue still follow its path. */
    void end(Demand demand) {
        unanswered.removeIf(source -> source.demand.flow() == demand.flow());
        criterion.ended(demand);
    }

    void answerWaiting() {
        unanswered.removeIf(this::answer);
    }

    private boolean answer(Source source) {
        RoutingTable table = exchange.table(source.demand.destination());
        ask(table);
        if (table.isSettled() && table.best() != null) {
            exchange.checkLinks(true);
            exchange.updateTables();
        }
        HopPath best = table.best();
        if (best == null) {
            return node.now() - source.startedAt >= options.bufferTimeout() && giveUp(source.demand);
        }
        if (!table.isSettled() || !criterion.answer(source.demand, table.paths())) {
            return false;
        }
        if (source.held == null || source.demand.bandwidth().isPresent()) {
            source.held = best;
        }
        return true;
    }

    private boolean giveUp(Demand demand) {
        if (criterion.controlsAdmission()) {
            demand.estimate(0);
            demand.reject();
            criterion.ended(demand);
        } else {
            demand.admit();
        }
        return true;
    }

    /** Asks for a destination that is not a neighbour, once this node has had the time to meet its neighbours. */
    void ask(RoutingTable table) {
        if (options.directBackground() || node.now() - createdAt >= options.settlingTime()) {
            HopPath best = table.best();
            if (best == null && table.isSettled()) {
                table.unsettle();
                exchange.request(table, table.sequence() + 1);
            } else if (!table.isWanted()
                    && (node.links(Metric.REVERSE_DELIVERY).to(table.destination()) == 0
                            || options.directBackground())) {
                exchange.request(table, Math.max(1, table.sequence()));
            }
        }
    }

    boolean isDirect(Packet packet) {
        return !direct.isEmpty() && direct.contains(packet.flow());
    }

    /** The path for a packet without a routing field. Until the table has settled, a flow follows the best. */
    @Nullable
    HopPath pathFor(Packet packet, RoutingTable table) {
        Source source = byFlow.get(packet.flow());
        HopPath best = table.best();
        if (source == null || best == null) {
            return best;
        }
        HopPath bound = source.steering.bound(packet, best);
        if (bound != null) {
            source.held = bound;
            return bound;
        }
        HopPath held = source.held == null ? null : table.find(source.held);
        boolean moves = held == null || (!options.pinFlows() && source.steering.moves(packet, held, best));
        source.held = moves || !table.isSettled() ? best : held;
        return source.held;
    }
}
