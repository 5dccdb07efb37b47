package org.hoplab.traffic.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hoplab.acceptance.Project;
import org.hoplab.api.Time;
import org.hoplab.api.world.Flow;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrafficFileTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String LINE =
            "{duration: 10s, topology: {type: line, nodes: 50}, channel: links, mac: slotted, routing: static}";

    @TempDir
    Path folder;

    private Result run(String content, String options) throws IOException {
        return LAB.run(
                LINE,
                "traffic={type: file, file: '" + Files.writeString(folder.resolve("flows"), content) + "'" + options
                        + "}");
    }

    @Test
    void aRowsCellsOverruleTheParametersAndTheScenariosStopEndsAllFlows() throws IOException {
        Result result =
                run("src,dst,start_s,stop,rate,size\n0,1,2.5,,,\n3,2,,4 s,8kbps,100\n", ", rate: 2pps, stop: 8s");

        assertThat(result.flows()).extracting(Result.FlowResult::generated).containsExactly(11L, 40L);
        assertThat(result.scenario().flows()).extracting(Flow::bytes).containsExactly(512, 100);
    }

    @Test
    void aFlowAsksForTheBandwidthOfItsRowOrElseOfTheScenario() throws IOException {
        Result result = run("from,to,bandwidth\n0,1.0,250\n3,2,1.5Mbps\n4,5,\n", ", rate: 1pps, bandwidth: 64kbps");

        assertThat(result.scenario().flows())
                .extracting(flow -> flow.bandwidth().orElseThrow())
                .containsExactly(250e3, 1.5e6, 64e3);
    }

    @Test
    void whatACbrgenFileSaysIsUsedOrNamedAndAnIdleOptionIsRefused() throws IOException {
        String connection = """
    set udp [new Agent/UDP]
    $ns_ attach-agent $node_(0) $udp
    $udp set ttl_ 2
    set sink [new Agent/Null]
    $ns_ attach-agent $node_(1) $sink
    set cbr [new Application/Traffic/CBR]
    $cbr set packetSize_ 512
    $cbr set interval_ 1
    $cbr attach-agent $udp
    $ns_ connect $udp $sink
    $ns_ at 1 "$cbr start"
    """;

        assertThat(run(connection, "").packets().generated()).isEqualTo(9);
        assertThat(LAB.warnings()).anyMatch(warning -> warning.contains("1 variable of ns-2 (ttl_)"));
        assertThatThrownBy(() -> run(connection, ", arrivals: poisson")).hasMessageContaining("is for tables");
        assertThatThrownBy(() -> run(connection + "$ns_ at 5 \"$cbr start\"", ""))
                .hasMessageContaining("flows:12: $cbr has a second start");
    }

    @Test
    void cbrgensOutputHasItsKnownFlows() {
        Result result = LAB.run(
                LINE,
                "duration=50000s",
                "traffic={type: file, file: '" + Project.shared("data/mobility/cbr-50-10-4-512") + "'}");

        assertThat(result.scenario().flows())
                .extracting(
                        flow -> flow.from() + ">" + flow.to() + " " + Math.round(Time.toSeconds(flow.start()) * 1000))
                .containsExactly(
                        "1>2 176709",
                        "1>3 127937",
                        "2>3 79372",
                        "8>9 130491",
                        "8>10 37953",
                        "9>10 127202",
                        "9>11 29031",
                        "10>11 144904",
                        "11>12 117247",
                        "11>13 110052");
        assertThat(result.flows()).allMatch(flow -> flow.generated() == 10_000);
    }

    @Test
    void cbrgensTcpConnectionsAreEndlessTransfersWithinTheirWindow() throws IOException {
        String connection = """
                # 1 connecting to 21 at time 2
                set tcp_(0) [$ns_ create-connection  TCP $node_(1) TCPSink $node_(21) 0]
                $tcp_(0) set window_ 2
                $tcp_(0) set packetSize_ 500
                set ftp_(0) [$tcp_(0) attach-source FTP]
                $ns_ at 2.0 "$ftp_(0) start"
                """;
        Result result = run(connection, ", congestion: cubic");

        // Two segments for each round trip of 40 slots, during 8 of the 10 seconds.
        assertThat(result.goodputKbps().orElseThrow()).isCloseTo(0.8 * 2 * 500 * 8 / 40, withinPercentage(4));
        assertThat(result.plugins()).containsKey("congestion/cubic");
        assertThatThrownBy(() -> run(connection.substring(0, connection.indexOf("set ftp")), ""))
                .hasMessageContaining("flows:2: $tcp_(0) lacks its application");
    }

    @Test
    void whatCannotBeRunIsRefusedWithItsLine() {
        assertThatThrownBy(() -> run("from,to\n0,1\n0,50\n", ", rate: 1pps"))
                .hasMessageContaining("flows:3: unknown node '50'");
        assertThatThrownBy(() -> run("from,to\n0,1\n", "")).hasMessageContaining("flows:2: this flow has no rate");
        assertThatThrownBy(
                        () -> run("#\nset tcp_(0) [new Agent/TCP/Vegas]\n$ns_ attach-agent $node_(1) $tcp_(0)\n", ""))
                .hasMessageContaining("flows:2: Agent/TCP/Vegas is not modelled");
    }
}
