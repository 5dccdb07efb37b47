package org.hoplab.traffic.tcpcore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RangesTest {
    @Test
    void itAnswersAsASetOfBitsDoes() {
        Random random = new Random(1);
        Ranges ranges = new Ranges();
        BitSet model = new BitSet();
        for (int step = 0; step < 3000; step++) {
            int start = random.nextInt(100);
            int end = start + 1 + random.nextInt(5);
            if (random.nextInt(10) == 0) {
                ranges.removeBelow(end);
                model.clear(0, end);
            } else {
                model.set(start, end);
                assertThat(ranges.add(new Ranges.Range(start, end)))
                        .isEqualTo(new Ranges.Range(model.previousClearBit(start) + 1, model.nextClearBit(start)));
            }
            int from = random.nextInt(100);
            int[] members = model.stream().toArray();
            assertThat(ranges.firstMissing(from)).isEqualTo(model.nextClearBit(from));
            assertThat(ranges.missing(from, from + 20))
                    .isEqualTo(20 - model.get(from, from + 20).cardinality());
            assertThat(ranges.highest(7)).isEqualTo(members.length < 7 ? -1 : members[members.length - 7]);
        }
    }
}
