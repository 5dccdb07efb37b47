package org.hoplab.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hoplab.api.routing.Agent;
import org.hoplab.api.routing.Node;
import org.hoplab.scenario.Choice;

/** One router or estimator plugin, with its agent at every node. */
final class Deployment<A extends Agent> {
    private final Choice<?> choice;
    private final boolean takeover;
    private final List<Host<A>> hosts = new ArrayList<>();

    Deployment(World world, Choice<?> choice, Function<Node, A> factory) {
        this.choice = choice;
        takeover = world.clock().now() > 0;
        for (Station station : world.stations()) {
            hosts.add(new Host<>(world, station, this, factory));
        }
    }

    Choice<?> choice() {
        return choice;
    }

    boolean isTakeover() {
        return takeover;
    }

    Host<A> at(int node) {
        return hosts.get(node);
    }

    void start() {
        hosts.forEach(host -> host.call(Agent::start));
    }

    void close() {
        hosts.forEach(Scope::close);
    }
}
