package org.hoplab.engine.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hoplab.api.QueueLimit;
import org.hoplab.api.RandomStream;
import org.hoplab.api.link.Packet;
import org.hoplab.api.queue.Discipline;
import org.hoplab.engine.packet.Ledger;
import org.hoplab.engine.packet.PacketCopy;
import org.hoplab.engine.packet.PacketRecord;
import org.hoplab.engine.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueueManagerTest implements QueueManager.Client {
    private static final QueueLimit LIMIT = new QueueLimit(8, Long.MAX_VALUE);

    private final Clock clock = new Clock();
    private final Ledger ledger = new Ledger(clock, 0);
    private final QueueManager manager = new QueueManager(0, clock, ledger, this);
    private final DataQueue queue = manager.queue();
    private final List<PacketCopy> discarded = new ArrayList<>();

    @Override
    public void leaving(PacketCopy copy) {}

    @Override
    public void discarded(PacketCopy copy) {
        discarded.add(copy);
    }

    private PacketCopy arrive(int destination, int trafficClass) {
        PacketCopy copy = ledger.generate(new PacketRecord.Label(0, 0, destination, trafficClass, 100), 0);
        manager.admit(copy, LIMIT);
        return copy;
    }

    private void manageWith(Discipline discipline) {
        manager.dismissDiscipline();
        manager.manageWith(new GuardedDiscipline(
                clock,
                new GuardedDiscipline.Source("queue/own", "own", node -> discipline, () -> LIMIT),
                "0",
                new RandomStream(1)));
    }

    private PacketCopy chosen() {
        manager.applyOrder();
        List<Packet> heads = queue.heads();
        manager.restoreOrder();
        return heads.isEmpty() ? null : (PacketCopy) heads.get(0);
    }

    @Test
    void inAFullQueueAHigherClassPushesOutTheLastOfALowerOne() {
        List<PacketCopy> low =
                IntStream.range(0, 8).mapToObj(each -> arrive(1 + each % 2, 2)).toList();

        PacketCopy refused = arrive(1, 2);
        PacketCopy high = arrive(1, 1);

        assertThat(discarded).containsExactly(refused, low.get(7));
        assertThat(queue.heads()).containsExactly(high, low.get(0), low.get(1));
    }

    @Test
    void aPacketThatTheMacPutsBackStaysAheadOfTheDisciplinesChoice() {
        List<Packet> stack = new ArrayList<>();
        manageWith(new Discipline() {
            @Override
            public void enqueued(Packet packet) {
                stack.add(0, packet);
            }

            @Override
            public List<Packet> first() {
                return stack;
            }

            @Override
            public boolean dequeued(Packet packet) {
                return stack.remove(packet);
            }
        });
        PacketCopy oldest = arrive(1, 1);
        PacketCopy second = arrive(1, 1);
        assertThat(chosen()).isSameAs(second);
        manager.checkOut(second);
        arrive(1, 1);

        manager.checkIn(second);

        assertThat(chosen()).isSameAs(second);
        assertThat(manager.checkOut(second)).isTrue();
        assertThat(queue.heads()).containsExactly(oldest);
    }

    /** A discipline that acts at random must still hear of the end of each packet exactly once. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aDisciplineAlwaysKnowsWhatWaits(int seed) {
        Random random = new Random(seed);
        List<Packet> known = new ArrayList<>();
        Discipline erratic = new Discipline() {
            @Override
            public boolean admits(Packet arriving) {
                return random.nextInt(9) > 0;
            }

            @Override
            public Packet victim(Packet arriving) {
                return known.isEmpty() || random.nextBoolean() ? arriving : known.get(random.nextInt(known.size()));
            }

            @Override
            public void enqueued(Packet packet) {
                known.add(random.nextInt(known.size() + 1), packet);
            }

            @Override
            public List<Packet> first() {
                return known.subList(0, random.nextInt(known.size() + 1));
            }

            @Override
            public boolean dequeued(Packet packet) {
                removed(packet);
                return random.nextInt(5) > 0;
            }

            @Override
            public void removed(Packet packet) {
                assertThat(known.remove(packet)).isTrue();
            }
        };
        manageWith(erratic);

        for (int step = 0; step < 5000; step++) {
            switch (random.nextInt(8)) {
                case 0, 1, 2 -> arrive(1 + random.nextInt(3), 1 + random.nextInt(2));
                case 3, 4 -> serve(random.nextInt(3) == 0);
                case 5 ->
                    queue.packets().stream()
                            .skip(random.nextInt(8))
                            .findFirst()
                            .ifPresent(random.nextBoolean() ? queue::hold : packet -> queue.drop(packet, "ttl"));
                case 6 -> queue.held().forEach(queue::release);
                default -> {
                    if (random.nextInt(20) == 0) {
                        known.clear();
                        manageWith(erratic);
                    }
                }
            }

            assertThat(clock.fault()).isEmpty();
            assertThat(known)
                    .containsExactlyInAnyOrderElementsOf(queue.packets().stream()
                            .filter(packet -> !((PacketCopy) packet).dequeued)
                            .toList());
        }
    }

    private void serve(boolean isPutBack) {
        PacketCopy copy = chosen();
        if (copy != null && manager.checkOut(copy)) {
            if (isPutBack) {
                manager.checkIn(copy);
            } else {
                queue.remove(copy);
            }
        }
    }
}
