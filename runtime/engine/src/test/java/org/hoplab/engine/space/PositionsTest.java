package org.hoplab.engine.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.RandomStream;
import org.hoplab.api.Time;
import org.hoplab.api.world.Movement;
import org.hoplab.api.world.Position;
import org.hoplab.api.world.Topology;
import org.hoplab.engine.time.Clock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsTest {
    private static final int NODES = 60;
    private static final long LEG = 100 * Time.SECOND;

    /** Each node goes straight from one random point to another, so brute force knows where it is. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 250, 5000})
    void theNodesNearOneAreThoseThatBruteForceFinds(double range) {
        Random random = new Random(1);
        List<Position> points = Stream.generate(
                        () -> new Position(1000 * random.nextDouble() - 500, 1000 * random.nextDouble() - 500))
                .limit(2 * NODES)
                .toList();
        Movement movement = new Movement(
                Topology.numbered(points.subList(0, NODES), List.of()),
                15,
                node -> List.of(new Movement.Waypoint(LEG, points.get(NODES + node)))
                        .iterator());
        Clock clock = new Clock();
        Positions positions = new Positions(clock, movement, 1, new RandomStream[0]);

        for (long time = 0; time < 1.2 * LEG; time += Time.SECOND / 3) {
            clock.runUntil(time);
            double done = Math.min(1, (double) time / LEG);
            List<Position> now = IntStream.range(0, NODES)
                    .mapToObj(node -> between(points.get(node), points.get(NODES + node), done))
                    .toList();
            int node = random.nextInt(NODES);

            assertThat(positions.position(node).distanceTo(now.get(node))).isLessThan(1e-9);
            assertThat(positions.near(node, range))
                    .containsExactly(IntStream.range(0, NODES)
                            .filter(other -> other != node && now.get(node).distanceTo(now.get(other)) <= range)
                            .toArray());
        }
    }

    private static Position between(Position from, Position to, double done) {
        return new Position(from.x() + done * (to.x() - from.x()), from.y() + done * (to.y() - from.y()));
    }
}
