package org.hoplab.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleFlowsTest {
    private static final String LINE = """
            duration: 10s
            topology: {type: line, nodes: 2}
            channel: links
            mac: slotted
            routing: static
            traffic: [{type: cbr, from: 0, to: 1, rate: 5pps}]
            """;

    /** The run itself says whether the flow can send. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            traffic.0.start=10s                                                      | the run ends at 10s
            traffic.0.start=9s                                                       |
            traffic.0.rate=0pps                                                      | its rate is 0
            traffic.0.rate=0pps; events=[{at: 5s, set: {traffic.0.rate: 5pps}}]      |
            events=[{at: 0s, set: {traffic.0.rate: 0pps}}]                           | its rate is 0
            mac.queue=511B                                                           | 512B do not fit
            mac.queue=512B                                                           |
            mac.queue=511B; events=[{at: 5s, swap: {mac: slotted}}]                  |
            traffic.0.start=2s; events=[{at: 1s, fail: 0}]                           | its source has failed
            traffic.0.start=2s; events=[{at: 1s, fail: 0}, {at: 8s, recover: 0}]     |
            traffic=[]; events=[{at: 5s, set: {traffic.0: {type: cbr, from: 0, to: 1, rate: 5pps, stop: 4s}}}] | before it is set
            """)
    void warnsExactlyWhenNothingIsSent(String changes, String reason) {
        Lab lab = Lab.fromClassPath();

        Result result = lab.run(LINE, changes.split("; "));

        assertThat(result.transmissions().data() == 0).isEqualTo(reason != null);
        if (reason == null) {
            assertThat(lab.warnings()).isEmpty();
        } else {
            assertThat(lab.warnings()).singleElement().asString().contains("from '0' to '1' can never send", reason);
        }
    }
}
