package org.hoplab.channel.radiocore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hoplab.api.RandomStream;
import org.hoplab.api.world.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadowFieldTest {
    private static final double DISTANCE = 20;
    private static final int FIELDS = 100;
    private static final int LINKS = 200;

    /** With no move this is the variance, which must be 1 for short links too. */
    @ParameterizedTest
    @CsvSource({"500, 0, 0", "5, 0, 0", "500, 5, 0", "500, 0, 20", "500, 60, 0", "500, 10, 10"})
    void theCorrelationFallsExponentiallyWithTheDistanceThatTheEndsMove(double length, double first, double second) {
        RandomStream random = new RandomStream(1);
        double sum = 0;
        for (int i = 0; i < FIELDS; i++) {
            ShadowField field = new ShadowField(DISTANCE, random);
            for (int link = 0; link < LINKS; link++) {
                Position one = new Position(1e5 * random.uniform(), 1e5 * random.uniform());
                Position other = moved(one, length, random);
                sum += field.between(one, other)
                        * field.between(moved(other, second, random), moved(one, first, random));
            }
        }

        assertThat(sum / FIELDS / LINKS).isCloseTo(StrictMath.exp(-(first + second) / DISTANCE), within(0.03));
    }

    private static Position moved(Position from, double metres, RandomStream random) {
        double direction = 2 * Math.PI * random.uniform();
        return new Position(
                from.x() + metres * StrictMath.cos(direction), from.y() + metres * StrictMath.sin(direction));
    }
}
