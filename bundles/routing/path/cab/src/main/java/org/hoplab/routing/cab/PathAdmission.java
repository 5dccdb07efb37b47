package org.hoplab.routing.cab;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Demand;
import org.hoplab.api.routing.Node;
import org.hoplab.routing.pathcore.HopPath;
import org.hoplab.routing.pathcore.PathOptions;
import org.hoplab.routing.pathcore.Steering;

/** A flow is admitted when every link of its path has booked its bandwidth. The paper reserves nothing. */
final class PathAdmission implements Admission {
    private final Node node;
    private final PathOptions options;
    private final int window;
    private final Bookings bookings;
    private final Room room;
    private final Signalling signalling;

    /** Those of the flows that start here. */
    private final Map<Integer, Reservation> reservations = new TreeMap<>();

    PathAdmission(Node node, PathOptions options, Readings readings, int window, double headroom) {
        this.node = node;
        this.options = options;
        this.window = window;
        bookings = new Bookings(node, options, window);
        room = new Room(readings, bookings, window, headroom);
        signalling = new Signalling(node, bookings, room, this::answered);
    }

    private void answered(Signal signal) {
        Reservation reservation = reservations.get(signal.request().flow());
        if (reservation != null) {
            reservation.answered(signal);
        }
    }

    /** Flows that are still asking move no routes. */
    @Override
    public Links links() {
        return room.links(Booking::isFirm);
    }

    @Override
    public Steering steer(Demand flow, Steering usual) {
        Reservation reservation = new Reservation(node, options, flow, signalling, window, bookings.timeToSpread());
        reservations.put(flow.flow(), reservation);
        return reservation;
    }

    @Override
    public boolean answer(Demand flow, List<HopPath> paths) {
        return requireNonNull(reservations.get(flow.flow())).pursue(paths);
    }

    @Override
    public void ended(Demand flow) {
        Reservation reservation = reservations.remove(flow.flow());
        if (reservation != null) {
            reservation.end();
        }
    }

    @Override
    public void checked(Links inForce) {
        bookings.expire(inForce);
        signalling.check(inForce);
        reservations.values().forEach(Reservation::check);
    }

    @Override
    public void received(int neighbour, Message message) {
        if (message instanceof Signal signal) {
            signalling.received(signal);
        } else {
            bookings.received(neighbour, (Bookings.Bulletin) message);
        }
    }

    @Override
    public void undelivered(int neighbour, Message message) {
        signalling.undelivered(neighbour, (Signal) message);
    }

    @Override
    public Map<String, Double> figures() {
        return Map.of("reservations", (double) signalling.reservations());
    }
}
