package org.hoplab.topology.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.InputException;
import org.hoplab.api.world.Position;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;

class ConnectedTest {
    private static final String FIELD = """
            duration: 1s
            topology: {type: random, nodes: 12, width: 800m}
            channel: {type: two-ray, range: 250m}
            mac: dcf
            routing: aodv
            """;

    private final Lab lab = Lab.fromClassPath();

    /** By the distances alone. */
    private static boolean isConnected(List<Position> nodes) {
        List<Position> reached = new ArrayList<>(nodes.subList(0, 1));
        for (int next = 0; next < reached.size(); next++) {
            for (Position other : nodes) {
                Position from = reached.get(next);
                if (!reached.contains(other) && StrictMath.hypot(from.x() - other.x(), from.y() - other.y()) <= 250) {
                    reached.add(other);
                }
            }
        }
        return reached.size() == nodes.size();
    }

    @Test
    void itDrawsAgainExactlyWhenThePlacementIsNotConnected() {
        int redrawn = 0;
        for (int seed = 1; seed <= 30; seed++) {
            List<Position> first = lab.read(FIELD, "seed=" + seed).topology().positions();
            List<Position> taken = lab.read(FIELD, "seed=" + seed, "topology.connected=true")
                    .topology()
                    .positions();

            assertThat(isConnected(taken)).isTrue();
            assertThat(taken.equals(first)).isEqualTo(isConnected(first));
            redrawn += taken.equals(first) ? 0 : 1;
        }
        assertThat(redrawn).isBetween(1, 29);
    }

    @Test
    void aHopelessAreaIsRefused() {
        assertThatThrownBy(() -> lab.read(FIELD, "topology.connected=true", "topology.width=100km"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none of 1000 placements");
    }
}
