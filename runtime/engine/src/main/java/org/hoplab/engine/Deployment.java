package org.hoplab.engine;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.routing.Agent;
import org.hoplab.api.routing.Node;
import org.hoplab.scenario.Choice;

/** One router or estimator plugin, with its agent at every node. */
final class Deployment<A extends Agent> {
    private final Choice<?> choice;
    private final boolean takeover;
    private final Host<A>[] hosts;

    @SuppressWarnings("unchecked") // An array, because it is indexed for every receiver of a frame.
    Deployment(World world, Choice<?> choice, Function<Node, A> factory) {
        this.choice = choice;
        takeover = world.clock().now() > 0;
        RandomStream[] streams = world.streams(choice.id());
        hosts = (Host<A>[]) new Host<?>[streams.length];
        Arrays.setAll(hosts, node -> new Host<>(world, world.station(node), this, factory, streams[node]));
    }

    Choice<?> choice() {
        return choice;
    }

    boolean isTakeover() {
        return takeover;
    }

    Host<A> at(int node) {
        return hosts[node];
    }

    void start() {
        Stream.of(hosts).forEach(host -> host.call(Agent::start));
    }

    void close() {
        Stream.of(hosts).forEach(Scope::close);
    }
}
