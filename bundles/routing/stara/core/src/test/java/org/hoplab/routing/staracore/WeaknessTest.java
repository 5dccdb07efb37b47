package org.hoplab.routing.staracore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class WeaknessTest {
    @Test
    void aGradeChangesOnlyWellBeyondItsRange() {
        Weakness link = new Weakness();

        assertThat(DoubleStream.of(2.4, 2.6, 1.7, 1.5, 11, 6.5, 6.3).mapToInt(attempts -> {
                    link.observe(attempts, 0);
                    return link.grade();
                }))
                .containsExactly(0, 1, 1, 0, 7, 7, 3);
    }

    @Test
    void aBusyMediumNeitherWeakensALinkNorRedeemsIt() {
        Weakness link = new Weakness();
        link.observe(4, 0.6);
        assertThat(link.grade()).isZero();

        link.observe(4, 0);
        link.observe(4, 0.9);
        assertThat(link.grade()).isOne();
    }

    @Test
    void anyNumberOfGoodLinksIsShorterThanAWeakOne() {
        int good = 0;
        for (int hop = 0; hop < 10_000; hop++) {
            good = Length.plus(good, 0);
        }

        assertThat(good).isEqualTo(10_000).isLessThan(Length.plus(0, 1));
        assertThat(Length.hops(Length.plus(good, 63))).isEqualTo(10_001);
    }
}
