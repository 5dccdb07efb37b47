package org.hoplab.engine.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hoplab.engine.time.Clock;
import org.junit.jupiter.api.Test;

/** A packet ends once, however many copies it has. */
class CopiesTest {
    private final Ledger ledger = new Ledger(new Clock(), 0);
    private final List<String> ends = new ArrayList<>();
    private final PacketCopy atSource = ledger.generate(new PacketRecord.Label(0, 0, 9, 1, 512), 0);

    CopiesTest() {
        ledger.add(new PacketListener() {
            @Override
            public void delivered(PacketCopy copy) {
                ends.add("delivered after " + copy.hops());
            }

            @Override
            public void dropped(PacketCopy copy, String reason) {
                ends.add(reason);
            }
        });
    }

    @Test
    void onlyTheFirstCopyToArriveIsADelivery() {
        PacketCopy first = ledger.passOn(atSource, 9, 0, null);
        PacketCopy second = ledger.passOn(atSource, 9, 0, null);
        assertThat(Ledger.inFlight(Stream.of(atSource, first, second))).isOne();

        assertThat(List.of(ledger.deliver(first), ledger.deliver(second))).containsExactly(true, false);
        assertThat(Ledger.inFlight(Stream.of(atSource))).isZero();
        ledger.drop(atSource, "retry-limit");

        assertThat(ends).containsExactly("delivered after 1");
    }

    @Test
    void aPacketIsDroppedWithItsLastCopyForTheReasonOfTheOneThatCameFurthest() {
        ledger.overflow(ledger.passOn(atSource, 1, 0, null), 0);
        assertThat(ends).isEmpty();

        ledger.drop(atSource, "retry-limit");

        assertThat(ends).containsExactly("queue-full");
        assertThatThrownBy(() -> ledger.passOn(atSource, 1, 0, null))
                .hasMessageContaining("after its packet had been dropped");
    }
}
