package org.hoplab.routing.cab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hoplab.api.Time;
import org.hoplab.api.Timer;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.PathOptions;

/**
 * The bookings that interfere with a node's links: its own, and those of the nodes fewer than a window of hops away.
 * Each node broadcasts those that it knows, and a booking's distance ends its spread.
 */
final class Bookings {
    /** All that the sender has to pass on. It replaces the sender's earlier one. */
    record Bulletin(List<Booking> bookings) implements Message {
        @Override
        public int bytes() {
            return 2 + Booking.BYTES * bookings.size();
        }
    }

    private record Heard(Bulletin bulletin, long at) {}

    /** Broadcasts are not acknowledged, so a change is repeated after these times. */
    private static final List<Long> REPEATS = List.of(200 * Time.MILLISECOND, 2 * Time.SECOND);

    private static final Comparator<Booking> ORDER =
            Comparator.comparingInt(Booking::flow).thenComparingInt(Booking::sender);

    private final Node node;
    private final PathOptions options;
    private final int reach;
    private final Timer announcer;
    private final Map<Integer, Heard> heard = new TreeMap<>();
    private final Map<Integer, Long> firmSince = new HashMap<>();
    private List<Booking> own = List.of();
    private List<Booking> all = List.of();
    private List<Booking> announced = List.of();
    private int firmCount;
    private int repeated;
    private boolean hasNews;
    private long changedAt = Long.MIN_VALUE;

    Bookings(Node node, PathOptions options, int window) {
        this.node = node;
        this.options = options;
        reach = window - 1;
        announcer = node.timer(this::announce);
    }

    /** In the order of their flows. */
    List<Booking> all() {
        return all;
    }

    /** Since when this node has known of an admitted flow. */
    long firmSince(int flow) {
        return firmSince.getOrDefault(flow, node.now());
    }

    /** When it last learnt that an admitted flow has come or gone. */
    long changedAt() {
        return changedAt;
    }

    /** The time in which a booking reaches all nodes that it concerns, if one broadcast is lost on the way. */
    long timeToSpread() {
        return reach == 0 ? 0 : reach * options.triggerInterval() + REPEATS.get(0);
    }

    void setOwn(List<Booking> bookings) {
        own = bookings;
        merge();
    }

    void received(int neighbour, Bulletin bulletin) {
        if (bulletin.bookings().isEmpty()) {
            heard.remove(neighbour);
        } else {
            heard.put(neighbour, new Heard(bulletin, node.now()));
        }
        merge();
    }

    /** Forgets what former neighbours said, and what has not been repeated. */
    void expire(Links inForce) {
        long oldest = node.now() - options.missedUpdates() * options.advertiseInterval();
        if (heard.entrySet()
                .removeIf(entry ->
                        inForce.to(entry.getKey()) == 0 || entry.getValue().at() < oldest)) {
            merge();
        }
    }

    /** Of several reports of one booking, the nearest counts. */
    private void merge() {
        List<Booking> reports = new ArrayList<>(own);
        heard.values().stream()
                .flatMap(entry -> entry.bulletin().bookings().stream())
                .filter(booking -> booking.sender() != node.id())
                .forEach(booking -> reports.add(booking.oneHopOn()));
        reports.sort(ORDER.thenComparingInt(Booking::distance));
        List<Booking> nearest = new ArrayList<>();
        for (Booking report : reports) {
            if (nearest.isEmpty() || ORDER.compare(nearest.get(nearest.size() - 1), report) != 0) {
                nearest.add(report);
            }
        }
        all = List.copyOf(nearest);
        noteAdmitted();
        if (!hasNews && !toPassOn().equals(announced)) {
            hasNews = true;
            announcer.start(node.random().timeBelow(options.triggerInterval()));
        }
    }

    private void noteAdmitted() {
        List<Booking> firm = all.stream()
                .filter(booking -> booking.isFirm() && booking.isNotable())
                .toList();
        Set<Integer> flows = firm.stream().map(Booking::flow).collect(Collectors.toSet());
        if (firm.size() != firmCount || !flows.equals(firmSince.keySet())) {
            changedAt = node.now();
            firmCount = firm.size();
            firmSince.keySet().retainAll(flows);
            flows.forEach(flow -> firmSince.putIfAbsent(flow, node.now()));
        }
    }

    private List<Booking> toPassOn() {
        return all.stream()
                .filter(booking -> booking.distance() < reach && booking.isNotable())
                .toList();
    }

    private void announce() {
        repeated = hasNews ? 0 : repeated;
        hasNews = false;
        announced = toPassOn();
        node.broadcast(new Bulletin(announced));
        if (repeated < REPEATS.size() || !announced.isEmpty()) {
            long pause = repeated < REPEATS.size() ? REPEATS.get(repeated++) : options.advertiseInterval();
            announcer.start(pause - node.random().timeBelow(pause / 2));
        }
    }
}
