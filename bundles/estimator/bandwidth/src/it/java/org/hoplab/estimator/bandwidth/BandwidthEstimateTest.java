package org.hoplab.estimator.bandwidth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.hoplab.acceptance.InlineTable;
import org.hoplab.acceptance.Project;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bandwidth that a flow is promised on one link, against what it then gets. */
class BandwidthEstimateTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final Path CHAIN = Project.bundled("cab/chain");

    @TempDir
    Path folder;

    private final TestReporter reporter;

    BandwidthEstimateTest(TestReporter reporter) {
        this.reporter = reporter;
    }

    /** The link runs from node 0 to node 1, and the cross traffic from 2 to 3; x are their places on a line in metres. */
    @ParameterizedTest
    @CsvSource({
        "100 150, 1Mbps, true, 1000B, 0kbps",
        "100 150, 1Mbps, true, 1000B, 200kbps",
        "100 150, 1Mbps, false, 1000B, 400kbps",
        "100 150, 11Mbps, false, 512B, 1Mbps",
        "100 150, 2Mbps, true, 200B, 150kbps",
        "-450 -650, 1Mbps, true, 1000B, 300kbps"
    })
    void onOneLinkTheEstimateIsWithinAFifthOfWhatASaturatingFlowGets(
            String x, String rate, boolean rts, String size, String cross) throws IOException {
        String[] places = x.split(" ", 2);
        assertEstimateHolds(
                InlineTable.topology(folder, "id,x,y", "0,0,0 1,200,0 2," + places[0] + ",10 3," + places[1] + ",10"),
                "mac.data-rate=" + rate,
                "mac.rts=" + rts,
                "traffic=[{type: saturated, from: 0, to: 1, size: " + size
                        + ", start: 20s}, {type: poisson, from: 2, to: 3, size: " + size + ", rate: " + cross + "}]",
                "warmup=22s",
                "duration=40s");
    }

    @Test
    void idleTimeUnderestimatesALinkThatCapturesOverWhatItsReceiverSenses() throws IOException {
        Result.FlowResult flow = LAB.run(
                        CHAIN,
                        InlineTable.topology(folder, "id,x,y", "0,0,0 1,200,0 2,650,0 3,850,0"),
                        "warmup=22s",
                        "duration=40s",
                        "traffic=[{type: saturated, from: 0, to: 1, size: 1000B, start: 20s}, {type: cbr, from: 2, to: 3, size: 1000B, rate: 200kbps}]")
                .flows()
                .get(0);
        // Alone the link carries 796 kbit/s, and the receiver senses 200 of the neighbours'.
        assertThat(flow.admission().estimateKbps()).hasValueCloseTo(596.0, withinPercentage(5));
        assertThat(flow.goodputKbps().orElseThrow()).isGreaterThan(700);
    }

    @ParameterizedTest
    @CsvSource({"dcf, false, 0.75", "dcf, true, 0.85", "slotted, , 0.5", "exponential, , 0.5"})
    void theEstimateAllowsForLoss(String mac, Boolean rts, double delivery) {
        assertEstimateHolds(
                "topology={type: line, nodes: 2}",
                "channel={type: links, p: " + delivery + "}",
                "mac={type: " + mac + (rts == null ? "" : ", rts: " + rts) + "}",
                "estimator={type: bandwidth, interval: 100ms, window: 2000}",
                "traffic={type: saturated, from: 0, to: 1, size: 1000B, start: 200s}",
                "warmup=201s",
                "duration=210s");
    }

    private void assertEstimateHolds(String... settings) {
        Result.FlowResult flow = LAB.run(CHAIN, settings).flows().get(0);
        reporter.publishEntry(
                "kbit/s",
                "estimated " + Math.round(flow.admission().estimateKbps().orElseThrow()) + ", got "
                        + Math.round(flow.goodputKbps().orElseThrow()));
        assertThat(flow.admission().estimateKbps().orElseThrow())
                .isCloseTo(flow.goodputKbps().orElseThrow(), withinPercentage(20));
    }
}
