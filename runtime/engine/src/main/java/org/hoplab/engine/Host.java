package org.hoplab.engine;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Function;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Frame;
import org.hoplab.api.link.Links;
import org.hoplab.api.link.Message;
import org.hoplab.api.routing.Agent;
import org.hoplab.api.routing.Air;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.Network;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.PacketQueue;
import org.jspecify.annotations.Nullable;

/** Holds one router or estimator at one node, and is the {@link Node} that it sees. */
final class Host<A extends Agent> extends Scope implements Node, Air {
    private final World world;
    private final Station station;
    private final Deployment<A> deployment;
    private final Function<Node, A> factory;
    private final RandomStream random;

    // The station has these too, but for most frames that a node hears they are all that is needed of it.
    private final int id;
    private final long clockOffset;

    private @Nullable A agent;

    Host(World world, Station station, Deployment<A> deployment, Function<Node, A> factory, RandomStream random) {
        super(world.clock(), () -> deployment.choice().id() + " at node " + station.name());
        this.world = world;
        this.station = station;
        this.deployment = deployment;
        this.factory = factory;
        this.random = random;
        id = station.id();
        clockOffset = station.localTime() - world.clock().now();
    }

    /** Made on first use, by which time the node is complete and its constructor may use all of it. */
    A agent() {
        if (agent == null) {
            agent = requireNonNull(factory.apply(this));
        }
        return agent;
    }

    Deployment<A> deployment() {
        return deployment;
    }

    void call(Consumer<? super A> call) {
        guard(() -> call.accept(agent()));
    }

    // These three come for every frame, so they are spelt out: a lambda that captures would be allocated each time.

    void transmitted(Frame frame) {
        try {
            if (isOpen()) {
                agent().transmitted(frame);
            }
        } catch (RuntimeException | Error e) {
            blame(e);
        }
    }

    void heard(Frame frame) {
        try {
            if (isOpen()) {
                agent().heard(frame);
            }
        } catch (RuntimeException | Error e) {
            blame(e);
        }
    }

    void received(int neighbour, Message message) {
        try {
            if (isOpen()) {
                agent().received(neighbour, message);
            }
        } catch (RuntimeException | Error e) {
            blame(e);
        }
    }

    /** The agent's answer, or {@code otherwise} if it has failed. */
    <R> R ask(Function<? super A, R> question, R otherwise) {
        try {
            return isOpen() ? requireNonNull(question.apply(agent())) : otherwise;
        } catch (RuntimeException | Error e) {
            blame(e);
            return otherwise;
        }
    }

    /** As {@link #ask}, for a user who looks: if the agent throws, the run is not affected. */
    <R> R look(Function<? super A, R> question, R otherwise) {
        try {
            return isOpen() ? requireNonNull(question.apply(agent())) : otherwise;
        } catch (RuntimeException | Error e) {
            throw faultOf(e);
        }
    }

    @Override
    void afterTimer() {
        station.offer();
    }

    @Override
    public long now() {
        return super.now() + clockOffset;
    }

    @Override
    public boolean isTakeover() {
        return deployment.isTakeover();
    }

    @Override
    public Air air() {
        return this;
    }

    @Override
    public long busyTime() {
        return world.mac().busyTime(id());
    }

    @Override
    public long attemptTime(int bytes) {
        return world.mac().attemptTime(bytes);
    }

    @Override
    public double deliveryTime(int bytes, double forward, double reverse) {
        return world.mac().deliveryTime(bytes, forward, reverse);
    }

    @Override
    public long broadcastTime(int bytes) {
        return world.mac().broadcastTime(bytes);
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public boolean isDestination() {
        return world.isDestination(id());
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public PacketQueue queue() {
        return station.queue();
    }

    @Override
    public Links links(Metric metric) {
        return world.estimatorOf(metric).at(id()).ask(estimator -> estimator.links(metric), Links.NONE);
    }

    @Override
    public Links links(Metric metric, int bytes) {
        return world.estimatorOf(metric).at(id()).ask(estimator -> estimator.links(metric, bytes), Links.NONE);
    }

    @Override
    public void broadcast(Message message) {
        station.enqueue(new Outgoing.Control(this, Frame.EVERYONE, message));
    }

    @Override
    public void send(int neighbour, Message message) {
        station.checkNeighbour(neighbour);
        station.enqueue(new Outgoing.Control(this, neighbour, message));
    }

    @Override
    public Network globalKnowledge() {
        return world.truthFor(deployment.choice());
    }
}
