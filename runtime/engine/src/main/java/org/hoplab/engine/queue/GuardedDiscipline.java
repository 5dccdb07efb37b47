package org.hoplab.engine.queue;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Packet;
import org.hoplab.api.queue.Discipline;
import org.hoplab.api.queue.NodeQueue;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.time.Clock;
import org.hoplab.engine.time.PluginGuard;

/** Holds one node's queue discipline, and makes every call to it. One that has failed is first in, first out. */
public final class GuardedDiscipline extends PluginGuard implements NodeQueue {
    /** What the disciplines of all nodes have in common. */
    public record Source(
            String id, String dropReason, Function<NodeQueue, Discipline> factory, Supplier<QueueLimit> limit) {}

    private final Source source;
    private final RandomStream random;
    private final Discipline discipline;

    public GuardedDiscipline(Clock clock, Source source, String node, RandomStream random) {
        super(clock, () -> source.id() + " at node " + node);
        this.source = source;
        this.random = random;
        discipline = ask(() -> source.factory().apply(this), new Discipline() {});
    }

    String dropReason() {
        return source.dropReason();
    }

    boolean admits(PacketCopy arriving) {
        return ask(Discipline::admits, discipline, arriving, true);
    }

    PacketCopy victim(PacketCopy arriving, DataQueue queue) {
        return ask(
                () -> {
                    Packet victim = discipline.victim(arriving);
                    return victim.equals(arriving) ? arriving : queue.waiting(victim);
                },
                arriving);
    }

    void enqueued(PacketCopy copy) {
        guard(() -> discipline.enqueued(copy));
    }

    List<PacketCopy> first(DataQueue queue) {
        return ask(() -> discipline.first().stream().map(queue::waiting).toList(), List.of());
    }

    boolean dequeued(PacketCopy copy) {
        return ask(Discipline::dequeued, discipline, copy, true);
    }

    void removed(PacketCopy copy) {
        guard(() -> discipline.removed(copy));
    }

    @Override
    public RandomStream random() {
        return random;
    }

    @Override
    public QueueLimit limit() {
        return source.limit().get();
    }

    @Override
    public long sojournTime(Packet packet) {
        PacketCopy copy = (PacketCopy) packet;
        return copy.queuedAt < 0 ? 0 : now() - copy.queuedAt;
    }
}
