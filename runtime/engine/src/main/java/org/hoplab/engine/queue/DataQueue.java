package org.hoplab.engine.queue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.PacketQueue;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketCopy.State;
import org.hoplab.engine.time.Clock;
import org.jspecify.annotations.Nullable;

/** A node's data packets, in one first-in first-out lane for each class and destination. */
public final class DataQueue implements PacketQueue {
    private static final Comparator<PacketCopy> ORDER_OF_SERVICE =
            (one, other) -> one.trafficClass() != other.trafficClass()
                    ? Integer.compare(one.trafficClass(), other.trafficClass())
                    : Long.compare(one.ticket, other.ticket);

    /** A lane lasts, since most are empty again after one packet; those that are not empty are in {@link #lanes}. */
    private static final class Lane {
        private final int trafficClass;
        private final Account account;
        private final Deque<PacketCopy> packets = new ArrayDeque<>(4);

        private Lane(int trafficClass, Account account) {
            this.trafficClass = trafficClass;
            this.account = account;
        }
    }

    /** The packets in the lanes of one destination, and that count integrated over time. */
    private static final class Account {
        final int destination;
        final List<Lane> lanes = new ArrayList<>(1);
        int waiting;
        long changedAt;
        long waitingTime;

        Account(int destination) {
            this.destination = destination;
        }

        Lane laneOf(int trafficClass) {
            for (int i = 0; i < lanes.size(); i++) {
                if (lanes.get(i).trafficClass == trafficClass) {
                    return lanes.get(i);
                }
            }
            lanes.add(new Lane(trafficClass, this));
            return lanes.get(lanes.size() - 1);
        }

        void change(int packets, long now) {
            waitingTime = waitingTimeAt(now);
            changedAt = now;
            waiting += packets;
        }

        long waitingTimeAt(long now) {
            return waitingTime + waiting * (now - changedAt);
        }
    }

    private final int node;
    private final Clock clock;
    private final Ledger ledger;
    private final Consumer<PacketCopy> onLeaving;
    private final List<Lane> lanes = new ArrayList<>();
    private final Map<Integer, Account> accounts = new HashMap<>();
    private final List<PacketCopy> sending = new ArrayList<>(1);
    private final Set<PacketCopy> held = new LinkedHashSet<>();
    private @Nullable Account lastAccount;
    private int size;
    private long bytes;
    private long tickets;

    DataQueue(int node, Clock clock, Ledger ledger, Consumer<PacketCopy> onLeaving) {
        this.onLeaving = onLeaving;
        this.node = node;
        this.clock = clock;
        this.ledger = ledger;
    }

    public boolean hasRoomFor(int payload, QueueLimit limit) {
        return size < limit.packets() && bytes + payload <= limit.bytes();
    }

    /** The last waiting packets of lower classes whose going makes room for another; none if they cannot. */
    List<PacketCopy> roomAtTheExpenseOf(PacketCopy other, QueueLimit limit) {
        List<PacketCopy> losers = new ArrayList<>();
        if (lanes.stream().anyMatch(lane -> lane.trafficClass > other.trafficClass())) {
            long freed = 0;
            for (Iterator<PacketCopy> last = lanes.stream()
                            .filter(lane -> lane.trafficClass > other.trafficClass())
                            .flatMap(lane -> lane.packets.stream())
                            .filter(copy -> !copy.hasWaitedForSwap())
                            .sorted(ORDER_OF_SERVICE.reversed())
                            .iterator();
                    last.hasNext(); ) {
                PacketCopy loser = last.next();
                losers.add(loser);
                freed += loser.bytes();
                if (size - losers.size() < limit.packets() && bytes - freed + other.bytes() <= limit.bytes()) {
                    return losers;
                }
            }
        }
        return List.of();
    }

    void add(PacketCopy copy) {
        copy.ticket = tickets++;
        copy.state = State.WAITING;

        joinLane(copy).addLast(copy);
        size++;
        bytes += copy.bytes();
    }

    /** The waiting copy that a router has chosen. */
    public PacketCopy toForward(Packet packet) {
        if (packet instanceof PacketCopy copy
                && copy.node() == node
                && copy.isPassedOn()
                && copy.state != State.WAITING) {
            throw new IllegalArgumentException("it forwarded packet " + packet.id() + " twice");
        }
        return own(packet, State.WAITING);
    }

    /** Lends a waiting packet to the MAC. */
    void checkOut(PacketCopy copy) {
        leaveLane(copy);
        copy.state = State.SENDING;
        sending.add(copy);
    }

    public boolean isSending() {
        return !sending.isEmpty();
    }

    /** Takes the MAC's packet back, to the place that it had. */
    public void checkIn(PacketCopy copy) {
        sending.remove(copy);
        copy.state = State.WAITING;
        Deque<PacketCopy> lane = joinLane(copy);
        if (lane.isEmpty() || copy.ticket < lane.getFirst().ticket) {
            lane.addFirst(copy);
        } else {
            List<PacketCopy> sorted = Stream.concat(lane.stream(), Stream.of(copy))
                    .sorted(ORDER_OF_SERVICE)
                    .toList();
            lane.clear();
            lane.addAll(sorted);
        }
    }

    /** Takes a packet out for good, in whichever state it is. */
    public void remove(PacketCopy copy) {
        onLeaving.accept(copy);
        if (copy.state == State.HELD) {
            held.remove(copy);
            return;
        }
        if (copy.state == State.SENDING) {
            sending.remove(copy);
        } else {
            leaveLane(copy);
        }
        size--;
        bytes -= copy.bytes();
    }

    private Lane laneOf(PacketCopy copy) {
        int destination = copy.destination();
        if (lastAccount == null || lastAccount.destination != destination) {
            lastAccount = accounts.computeIfAbsent(destination, Account::new);
        }
        return lastAccount.laneOf(copy.trafficClass());
    }

    /** The number of {@link #all}, which unlike {@link #size} has the held packets too. */
    public int count() {
        return size + held.size();
    }

    /** Every packet here: sending, waiting and held. */
    public Stream<PacketCopy> all() {
        return Stream.of(sending.stream(), waiting(), held.stream()).flatMap(copies -> copies);
    }

    private Stream<PacketCopy> waiting() {
        return lanes.stream().flatMap(lane -> lane.packets.stream()).sorted(ORDER_OF_SERVICE);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int size(int destination) {
        Account account = accounts.get(destination);
        int count = account == null ? 0 : account.waiting;
        for (int i = 0; i < sending.size(); i++) {
            count += sending.get(i).destination() == destination ? 1 : 0;
        }
        return count;
    }

    @Override
    public long waitingTime(int destination) {
        Account account = accounts.get(destination);
        return account == null ? 0 : account.waitingTimeAt(clock.now());
    }

    @Override
    public List<Packet> heads() {
        if (lanes.size() == 1) {
            return List.of(lanes.get(0).packets.getFirst());
        }
        List<PacketCopy> heads = new ArrayList<>(lanes.size());
        for (Lane lane : lanes) {
            heads.add(lane.packets.getFirst());
        }
        heads.sort(ORDER_OF_SERVICE);
        return Collections.unmodifiableList(heads);
    }

    @Override
    public List<Packet> packets() {
        return List.copyOf(waiting().toList());
    }

    @Override
    public void drop(Packet packet, String reason) {
        PacketCopy copy = own(packet, held.contains(packet) ? State.HELD : State.WAITING);
        remove(copy);
        ledger.drop(copy, requireNonNull(reason));
    }

    @Override
    public void hold(Packet packet) {
        PacketCopy copy = own(packet, State.WAITING);
        remove(copy);
        copy.state = State.HELD;
        held.add(copy);
    }

    @Override
    public List<Packet> held() {
        return List.copyOf(held);
    }

    @Override
    public void release(Packet packet) {
        PacketCopy copy = own(packet, State.HELD);
        remove(copy);
        add(copy);
    }

    private PacketCopy own(Packet packet, State expected) {
        if (packet instanceof PacketCopy copy && copy.node() == node && copy.state == expected) {
            return copy;
        }
        throw new IllegalArgumentException("packet " + packet.id() + " is not "
                + (expected == State.HELD ? "held" : "waiting") + " in this node's queue");
    }

    /** Counts a packet in, and returns where it is to be put. */
    private Deque<PacketCopy> joinLane(PacketCopy copy) {
        Lane lane = laneOf(copy);
        if (lane.packets.isEmpty()) {
            lanes.add(lane);
        }
        lane.account.change(1, clock.now());
        return lane.packets;
    }

    private void leaveLane(PacketCopy copy) {
        Lane lane = laneOf(copy);
        lane.packets.removeFirstOccurrence(copy);
        lane.account.change(-1, clock.now());
        if (lane.packets.isEmpty()) {
            lanes.remove(lane);
        }
    }
}
