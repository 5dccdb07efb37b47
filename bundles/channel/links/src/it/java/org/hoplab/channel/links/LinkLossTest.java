package org.hoplab.channel.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.hoplab.api.InputException;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkLossTest {
    private static final Lab LAB = Lab.fromClassPath();

    /** Each packet is sent once. */
    private static final String LINK = """
            duration: 100s
            topology: {type: line, nodes: 2}
            channel: {type: links, p: 0.5}
            mac: {type: dcf, short-retry-limit: 1}
            routing: static
            traffic: {type: cbr, from: 0, to: 1, rate: 80pps}
            """;

    /**
     * A frame is 64 bytes longer than its payload. With p = 0.5 for 4,000 bits the bit error rate is 1.7327e-4, so
     * Eb/N0 is 7.9675. At 11 Mbps in place of 10 it is 7.2432, and 3.5752e-4 of the bits fail.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correlation: 0                                | 936B | 11Mbps  | 0.5
            reference-size: 500B                          | 436B | 2Mbps   | 0.5
            reference-size: 500B                          | 936B | 11Mbps  | 0.25
            reference-size: 500B                          | 36B  | 11Mbps  | 0.8706
            reference-size: 500B, reference-rate: 5.5Mbps | 436B | 5.5Mbps | 0.5
            reference-size: 500B, reference-rate: 5.5Mbps | 436B | 2Mbps   | 1
            reference-size: 500B, reference-rate: 10Mbps  | 36B  | 11Mbps  | 0.7513
            """)
    void aFramesChanceFollowsFromItsLengthAndRate(String model, String size, String rate, double delivery) {
        assertThat(LAB.run(
                                LINK,
                                "channel={type: links, p: 0.5, " + model + "}",
                                "traffic.size=" + size,
                                "mac.data-rate=" + rate,
                                "routing.routes=[[0, 1]]")
                        .deliveryRatio()
                        .orElseThrow())
                .isCloseTo(delivery, within(0.02));
    }

    @Test
    void aReferenceRateNeedsAReferenceSize() {
        assertThatThrownBy(() -> LAB.run(LINK, "channel.reference-rate=11Mbps"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs reference-size");
    }
}
