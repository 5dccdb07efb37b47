package org.hoplab.routing.cab;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hoplab.api.Time;
import org.hoplab.api.link.Links;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.cab.Signal.Kind;
import org.hoplab.routing.cab.Signal.Offer;
import org.hoplab.routing.cab.Signal.Request;

/**
 * A node's part in the reservations whose paths lead through it. A path is booked on the way out and judged on the way
 * back, after the bookings have spread. So of two flows that ask at once, at least one sees the other.
 */
final class Signalling {
    /** The source renews a booking this often. */
    static final long RENEWAL = 3 * Time.SECOND;

    /** A booking that a release cannot reach, as behind a break, lapses after three renewals have not come. */
    private static final long LIFETIME = 10 * Time.SECOND;

    private static final long HOLD_LIFETIME = 3 * Time.SECOND;
    private static final int MOST_RESENDS = 3;

    private record Held(Request request, Booking booking, long until) {
        int next() {
            return request.path().get(booking.hop() + 1);
        }
    }

    private final Node node;
    private final Bookings bookings;
    private final Room room;
    private final Consumer<Signal> atSource;
    private final Map<Integer, Held> byFlow = new TreeMap<>();
    private Links inForce = Links.NONE;

    Signalling(Node node, Bookings bookings, Room room, Consumer<Signal> atSource) {
        this.node = node;
        this.bookings = bookings;
        this.room = room;
        this.atSource = atSource;
    }

    /** At the source. */
    void start(Kind kind, Request request) {
        received(new Signal(kind, request, 0, Offer.NONE, 0));
    }

    void received(Signal signal) {
        if (signal.kind().goesBack()) {
            passBack(signal.kind(), signal.request(), signal.hop(), signal.offer());
        } else if (signal.hop() < signal.request().path().size() - 1) {
            passOn(signal.kind(), signal.request(), signal.hop());
        } else if (signal.kind() == Kind.ASK) {
            send(Kind.ASKED, signal.request(), signal.hop() - 1, Offer.NONE);
        } else if (signal.kind() == Kind.HOLD) {
            int previous = signal.request().path().get(signal.hop() - 1);
            boolean spreads = room.shareOf(previous, signal.request().rate()) >= Booking.NOTABLE;
            node.after(
                    spreads ? bookings.timeToSpread() : 0,
                    () -> send(Kind.HELD, signal.request(), signal.hop() - 1, Offer.NONE));
        }
    }

    private void passOn(Kind kind, Request request, int hop) {
        int next = request.path().get(hop + 1);
        if (kind == Kind.RELEASE) {
            release(request);
        }
        if (inForce.to(next) == 0) {
            if (kind != Kind.RELEASE) {
                passBack(Kind.BROKEN, request, hop, Offer.NONE);
            }
            return;
        }
        Held held = byFlow.get(request.flow());
        if ((kind == Kind.HOLD || kind == Kind.KEEP)
                && (held == null || held.request().attempt() <= request.attempt())) {
            boolean isFirm = kind == Kind.KEEP;
            double share = room.shareOf(next, request.rate());
            Booking booking = new Booking(request.flow(), node.id(), hop, share, request.used(), isFirm, 0);
            byFlow.put(request.flow(), new Held(request, booking, node.now() + (isFirm ? LIFETIME : HOLD_LIFETIME)));
            publish();
        }
        send(kind, request, hop + 1, Offer.NONE);
    }

    private void passBack(Kind kind, Request request, int hop, Offer soFar) {
        Offer offer = soFar;
        if (kind == Kind.BROKEN) {
            release(request);
        } else {
            int flow = request.flow();
            double link = room.links(other -> other.flow() != flow && (other.isFirm() || kind == Kind.HELD))
                    .to(request.path().get(hop + 1));
            boolean isOutranked = bookings.all().stream().anyMatch(other -> !other.isFirm() && other.flow() < flow);
            offer = soFar.after(link, room.isUnsettled(), isOutranked);
        }
        if (hop == 0) {
            atSource.accept(new Signal(kind, request, 0, offer, 0));
        } else {
            send(kind, request, hop - 1, offer);
        }
    }

    private void send(Kind kind, Request request, int hop, Offer offer) {
        node.send(request.path().get(hop), new Signal(kind, request, hop, offer, 0));
    }

    void undelivered(int neighbour, Signal signal) {
        if (signal.failures() < MOST_RESENDS && inForce.to(neighbour) > 0) {
            node.send(
                    neighbour,
                    new Signal(signal.kind(), signal.request(), signal.hop(), signal.offer(), signal.failures() + 1));
        }
    }

    /** A later request of the same flow, on a path that also leads through here, stays. */
    private void release(Request request) {
        Held held = byFlow.get(request.flow());
        if (held != null && held.request().attempt() <= request.attempt()) {
            byFlow.remove(request.flow());
            publish();
        }
    }

    /** Ends the bookings that have lapsed, and those whose link is gone. */
    void check(Links links) {
        inForce = links;
        for (Held held : List.copyOf(byFlow.values())) {
            if (links.to(held.next()) == 0) {
                passBack(Kind.BROKEN, held.request(), held.booking().hop(), Offer.NONE);
            } else if (node.now() >= held.until()) {
                release(held.request());
            }
        }
    }

    private void publish() {
        bookings.setOwn(byFlow.values().stream().map(Held::booking).toList());
    }

    /** The admitted flows that this node has booked a link for. */
    long reservations() {
        return byFlow.values().stream().filter(held -> held.booking().isFirm()).count();
    }
}
