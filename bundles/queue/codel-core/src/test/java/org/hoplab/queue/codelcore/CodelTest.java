package org.hoplab.queue.codelcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.api.Time;
import org.junit.jupiter.api.Test;

class CodelTest {
    private static final long MS = Time.MILLISECOND;
    private static final Codel.Options OPTIONS = new Codel.Options(5 * MS, 100 * MS, 1500);

    /** RFC 8289, section 3.3: the first drop comes after an interval, and the n-th gap is the interval over the root of n. */
    @Test
    void aStandingQueueIsDroppedFromAtTheTimesOfTheControlLaw() {
        List<Double> drops = dropTimesMs(new Codel(OPTIONS), 0, 500);

        double expected = 100;
        assertThat(drops).hasSize(7);
        for (int n = 0; n < drops.size(); n++) {
            assertThat(drops.get(n)).isCloseTo(expected, within(0.011));
            expected += 100 / Math.sqrt(n + 1);
        }
    }

    @Test
    void aQueueThatComesBackSoonStartsAtTheOldRateAndOneThatComesLateAtTheFirst() {
        for (long pause : List.of(100L, 2000L)) {
            Codel codel = new Codel(OPTIONS);
            dropTimesMs(codel, 0, 500);
            assertThat(codel.drops(500 * MS, MS, 50_000)).isFalse();

            List<Double> drops = dropTimesMs(codel, 500 + pause, 800 + pause);

            // Seven drops were made, six of them after the one that began the state.
            assertThat(drops.get(1) - drops.get(0)).isCloseTo(pause == 100 ? 100 / Math.sqrt(6) : 100, within(0.011));
        }
    }

    @Test
    void nothingIsDroppedFromAQueueThatDipsBelowTheTargetOrHoldsOnlyAnMtu() {
        Codel dipping = new Codel(OPTIONS);
        Codel slowLink = new Codel(OPTIONS);
        for (long ms = 0; ms < 2000; ms++) {
            assertThat(dipping.drops(ms * MS, ms % 100 == 0 ? 4 * MS : 80 * MS, 50_000))
                    .isFalse();
            assertThat(slowLink.drops(ms * MS, 80 * MS, 1500)).isFalse();
        }
    }

    /** A packet leaves every 10 microseconds, and each has waited 50 ms. */
    private static List<Double> dropTimesMs(Codel codel, long fromMs, long untilMs) {
        List<Double> times = new ArrayList<>();
        for (long now = fromMs * MS; now < untilMs * MS; now += MS / 100) {
            while (codel.drops(now, 50 * MS, 50_000)) {
                times.add((double) now / MS);
            }
        }
        return times;
    }
}
