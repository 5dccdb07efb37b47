package org.hoplab.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hoplab.api.Settings;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Message;
import org.hoplab.api.link.Packet;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;

/** A routing for the contracts, which sends each packet to fixed candidates and shows what its nodes see. */
final class Witness implements RoutingPlugin {
    private record Note() implements Message {
        @Override
        public int bytes() {
            return 20;
        }
    }

    final List<Node> nodes = new ArrayList<>();
    final Set<Integer> overheard = new TreeSet<>();
    final Set<Integer> reachedByBroadcast = new TreeSet<>();
    final List<Integer> takers = new ArrayList<>();

    private final BiFunction<Integer, Packet, Forwarding> choice;

    /** Makes a routing; {@code choice} is given the node's id. */
    Witness(BiFunction<Integer, Packet, Forwarding> choice) {
        this.choice = choice;
    }

    /** One that goes along a line of nodes. */
    static Witness alongALine() {
        return new Witness((node, packet) -> Forwarding.to(packet, node + Integer.signum(packet.destination() - node)));
    }

    @Override
    public String name() {
        return "witness";
    }

    @Override
    public String summary() {
        return "Serves the contract tests";
    }

    /** Makes a node broadcast once. */
    void broadcastFrom(int node) {
        nodes.get(node).broadcast(new Note());
    }

    @Override
    public Function<Node, Router> configure(Settings settings) {
        return node -> {
            nodes.add(node);
            return new Router() {
                @Override
                public Forwarding forward(Packet packet) {
                    return choice.apply(node.id(), packet);
                }

                @Override
                public void heard(Frame frame) {
                    if (frame.packet() != null && frame.rankOf(node.id()) < 0) {
                        overheard.add(node.id());
                    }
                }

                @Override
                public void received(int neighbour, Message message) {
                    reachedByBroadcast.add(node.id());
                }

                @Override
                public void forwarded(Packet packet, int neighbour) {
                    takers.add(neighbour);
                }
            };
        };
    }
}
