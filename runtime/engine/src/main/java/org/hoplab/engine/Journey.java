package org.hoplab.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.scenario.PluginFault;

/** The way of one packet: the first that a chosen flow generates from now on. */
public final class Journey {
    /**
     * One thing that happened to the packet.
     *
     * @param why for {@code SENT}, the routing's reason
     */
    public record Leg(PacketEvent event, String why) {}

    private final World world;
    private final Predicate<PacketEvent> wanted;
    private final List<Leg> legs = new ArrayList<>();
    private final Map<Integer, String> reasons = new HashMap<>();
    private boolean ended;

    Journey(World world, Predicate<PacketEvent> wanted) {
        this.world = world;
        this.wanted = wanted;
    }

    void note(PacketEvent event) {
        if (legs.isEmpty()
                ? event.step() == PacketEvent.Step.GENERATED && wanted.test(event)
                : follows(event.packet())) {
            legs.add(new Leg(
                    event, event.step() == PacketEvent.Step.SENT ? reasons.getOrDefault(event.node(), "") : ""));
            ended = event.step() == PacketEvent.Step.DELIVERED || event.step() == PacketEvent.Step.DROPPED;
        }
    }

    void chosen(int node, Forwarding choice) {
        if (follows(choice.packet().id())) {
            try {
                reasons.put(node, new Tables(world).explain(node, choice));
            } catch (PluginFault e) {
                reasons.put(node, String.valueOf(e.getMessage()));
            }
        }
    }

    private boolean follows(long packet) {
        return !ended && !legs.isEmpty() && legs.get(0).event().packet() == packet;
    }

    /** Empty until there is a packet. */
    public List<Leg> legs() {
        return List.copyOf(legs);
    }

    /** Whether the packet has been delivered or dropped. */
    public boolean hasEnded() {
        return ended;
    }

    /** Stops following. */
    public void close() {
        world.ledger().follow(null);
    }
}
