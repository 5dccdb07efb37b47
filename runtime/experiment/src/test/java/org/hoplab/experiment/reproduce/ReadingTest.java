package org.hoplab.experiment.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.hoplab.api.experiment.Measure.Operator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    private static final double BELOW = Double.NEGATIVE_INFINITY;
    private static final double ABOVE = Double.POSITIVE_INFINITY;

    private static Reading of(long firstSeed, double... values) {
        Map<Long, Double> bySeed = new LinkedHashMap<>();
        Arrays.stream(values).forEach(value -> bySeed.put(firstSeed + bySeed.size(), value));
        return Reading.of("x", bySeed);
    }

    private static Reading growing(double... values) {
        return new Reading(of(1, values).bySeed(), true, false, "x");
    }

    /** The interval of 9, 10 and 11 runs from 7.52 to 12.48. */
    @ParameterizedTest
    @CsvSource({
        "7.5, 12.5, HOLDS",
        "7.6, 12.5, INCONCLUSIVE",
        "9.9, 10.1, INCONCLUSIVE",
        "12.4, 20, INCONCLUSIVE",
        "12.5, 20, FAILS",
        "-Infinity, 12.5, HOLDS",
        "-Infinity, 12.4, INCONCLUSIVE",
        "-Infinity, 7.5, FAILS",
        "7.5, Infinity, HOLDS"
    })
    void theWholeIntervalDecides(double low, double high, Verdict verdict) {
        assertThat(of(1, 9, 10, 11).within(low, high)).isEqualTo(verdict);
    }

    @Test
    void oneCounterexampleDecidesAConditionOnEveryRun() {
        Map<Long, Double> hops = new LinkedHashMap<>();
        LongStream.rangeClosed(1, 50).forEach(seed -> hops.put(seed, 2.0));
        assertThat(Reading.of("hops", hops).withinInEveryRun(1, 3)).isEqualTo(Verdict.HOLDS);

        hops.put(1L, 4.0);
        assertThat(Reading.of("hops", hops).within(1, 3)).isEqualTo(Verdict.HOLDS);
        assertThat(Reading.of("hops", hops).withinInEveryRun(1, 3)).isEqualTo(Verdict.FAILS);

        hops.put(2L, Double.NaN);
        assertThat(Reading.of("hops", hops).withinInEveryRun(1, 3)).isEqualTo(Verdict.FAILS);
        assertThat(Reading.of("hops", hops).withinInEveryRun(1, 4)).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void pairingFindsADifferenceThatTheSpreadBetweenSeedsHides() {
        Reading one = of(1, 10, 50, 90);

        assertThat(one.combine(Operator.MINUS, of(1, 11, 51.1, 90.9)).within(BELOW, 0))
                .isEqualTo(Verdict.HOLDS);
        assertThat(one.combine(Operator.MINUS, of(2, 51, 91, 0)).within(BELOW, 0))
                .isEqualTo(Verdict.HOLDS);
        assertThat(one.combine(Operator.MINUS, of(7, 51, 91, 11)).within(BELOW, 0))
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void nothingIsBelowItself() {
        Reading none = of(1, 1, 2, 3).combine(Operator.MINUS, of(1, 1, 2, 3));

        assertThat(none.within(BELOW, 0)).isEqualTo(Verdict.FAILS);
        assertThat(none.within(0, 0)).isEqualTo(Verdict.HOLDS);
    }

    @Test
    void oneSeedOrAMissingValueGivesNoVerdict() {
        assertThat(of(1, 5).within(0, 100)).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(of(1, 5, 5, Double.NaN, 5).within(0, 100)).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(of(1, 5, 5, 5).combine(Operator.OVER, of(1, 1, 0, 1)).within(0, 100))
                .isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aSummaryOfGrowingDelaysIsNotExact() {
        Reading steady = of(1, 5, 5, 5).summarised(values -> values[0]);
        Reading unsettled = growing(5, 5, 5).summarised(values -> values[0]);

        assertThat(of(1, 9, 9, 9).combine(Operator.OVER, steady).within(1, ABOVE))
                .isEqualTo(Verdict.HOLDS);
        assertThat(of(1, 9, 9, 9).combine(Operator.OVER, unsettled).within(1, ABOVE))
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(unsettled.within(BELOW, 10)).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aGrowingDelayIsOnlyALowerBound() {
        Reading small = of(1, 5, 5, 5);
        Reading large = growing(50, 50, 50);

        assertThat(small.combine(Operator.MINUS, large).within(BELOW, 0)).isEqualTo(Verdict.HOLDS);
        assertThat(large.combine(Operator.OVER, small).within(2, ABOVE)).isEqualTo(Verdict.HOLDS);
        assertThat(large.within(BELOW, 10)).isEqualTo(Verdict.FAILS);
        assertThat(large.within(40, 60)).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(growing(1, 1, 1).combine(Operator.MINUS, small).within(BELOW, 0))
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(growing(1, 1, 1).combine(Operator.MINUS, large).within(BELOW, 0))
                .isEqualTo(Verdict.INCONCLUSIVE);
    }
}
