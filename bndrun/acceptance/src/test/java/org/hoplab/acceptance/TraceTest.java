package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hoplab.acceptance.Sweeps.number;
import static org.hoplab.acceptance.Sweeps.rows;
import static org.hoplab.acceptance.Sweeps.with;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    private static final String[] RUN = {
        "run", "dorcd/swap", "--json", "--set", "duration=2s", "--set", "mac.queue=20", "--set", "events.0.at=1s"
    };

    @TempDir
    Path folder;

    @Test
    void theTraceAccountsForTheResultAndChangesNothing() throws IOException {
        Hoplab traced = Hoplab.run(folder, with(RUN, "--trace", "all.csv", "--out", "out"));

        JsonNode result = traced.json();
        List<Map<String, String>> events = rows(folder.resolve("all.csv"));
        Map<String, List<Map<String, String>>> byStep =
                events.stream().collect(Collectors.groupingBy(event -> event.get("event")));
        Map<String, Double> born = byStep.get("generated").stream()
                .collect(Collectors.toMap(event -> event.get("packet"), event -> number(event, "timeS")));
        assertThat(traced.out())
                .isEqualTo(Hoplab.run(folder, RUN).out())
                .isEqualTo(Files.readString(folder.resolve("out/result.json")));
        assertThat(born).hasSize(result.at("/packets/generated").asInt());
        assertThat(byStep.get("sent")).hasSize(result.at("/transmissions/data").asInt());
        assertThat(byStep.get("dropped"))
                .hasSize(result.at("/packets/dropped/queue-full").asInt())
                .allMatch(event -> event.get("reason").equals("queue-full"));
        assertThat(byStep.get("delivered").stream()
                        .mapToDouble(event -> 1000 * (number(event, "timeS") - born.get(event.get("packet"))))
                        .average()
                        .orElseThrow())
                .isCloseTo(result.at("/delayMs/mean").asDouble(), within(1e-6));

        Hoplab.run(
                folder,
                with(
                        RUN,
                        "--trace",
                        "some.csv",
                        "--trace-node",
                        "2",
                        "--trace-node",
                        "4",
                        "--trace-flow",
                        "0",
                        "--trace-from",
                        "500ms",
                        "--trace-until",
                        "1.5s"));
        assertThat(rows(folder.resolve("some.csv")))
                .isNotEmpty()
                .isEqualTo(events.stream()
                        .filter(event -> Set.of("2", "4").contains(event.get("node"))
                                && event.get("source").equals("1"))
                        .filter(event -> number(event, "timeS") >= 0.5 && number(event, "timeS") < 1.5)
                        .toList());
    }

    @Test
    void namesStayText() throws IOException {
        Hoplab.run(folder, "run", Sweeps.awkwardScenario(folder).toString(), "--trace", "trace.csv");

        assertThat(rows(folder.resolve("trace.csv")).stream()
                        .map(event -> event.get("node"))
                        .distinct())
                .containsExactlyInAnyOrder("'=1+1", Sweeps.AWKWARD_NAMES.get(1), Sweeps.AWKWARD_NAMES.get(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --pcap kept                  | --pcap needs an 802.11 MAC
            --trace link.yaml            | would overwrite link.yaml
            --out o --trace o/flows.csv  | would overwrite o/flows.csv
            --trace kept --trace-node 9  | unknown node '9'
            --trace kept --trace-flow 1  | it has no flow '1'
            """)
    void aRefusedTraceLeavesTheFilesAsTheyWere(String options, String message) throws IOException {
        Path scenario = Files.writeString(folder.resolve("link.yaml"), Sweeps.LINK);
        Path kept = Files.writeString(folder.resolve("kept"), "earlier");

        Hoplab run = Hoplab.run(folder, ("run link.yaml " + options).split(" ", -1));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(kept).hasContent("earlier");
        assertThat(scenario).hasContent(Sweeps.LINK);
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    /** The far node is out of range, so AODV holds every packet while it looks for a route. */
    @Test
    void theBacklogOverTimeCountsPacketsThatWaitForARoute() throws IOException {
        Files.writeString(folder.resolve("link.yaml"), Sweeps.LINK);

        JsonNode result = Hoplab.run(
                        folder,
                        "run",
                        "link.yaml",
                        "--json",
                        "--out",
                        "out",
                        "--set",
                        "routing=aodv",
                        "--set",
                        "channel.range=1m",
                        "--set",
                        "traffic.0.rate=20pps")
                .json();

        JsonNode frames = new ObjectMapper()
                .readTree(folder.resolve("out/records/timeline.json").toFile())
                .at("/timeline/frames");
        assertThat(frames.get(frames.size() - 1).at("/backlog/0").asInt())
                .isPositive()
                .isEqualTo(result.at("/packets/inFlight").asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"aodv", "dsdv"})
    void tsharkDecodesEveryFrameOnTheAir(String routing) throws IOException {
        Path tshark = Sweeps.tool("tshark");
        Files.writeString(folder.resolve("link.yaml"), Sweeps.LINK);
        String[] run = {
            "run",
            "link.yaml",
            "--json",
            "--set",
            "duration=20s",
            "--set",
            "topology.nodes=4",
            "--set",
            "channel=two-ray",
            "--set",
            "mac={type: dcf, rts: true}",
            "--set",
            "routing=" + routing,
            "--set",
            "traffic.0.to=3",
            "--set",
            "traffic.0.rate=30pps"
        };
        Hoplab captured = Hoplab.run(folder, with(run, "--pcap", "air.pcap", "--out", "out"));

        List<String[]> frames = Hoplab.run(
                        tshark,
                        folder,
                        "",
                        "-n",
                        "-r",
                        "air.pcap",
                        "-T",
                        "fields",
                        "-e",
                        "frame.time_epoch",
                        "-e",
                        "wlan.fc.type_subtype",
                        "-e",
                        "_ws.malformed")
                .out()
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();

        assertThat(captured.out()).isEqualTo(Hoplab.run(folder, run).out());
        assertThat(frames)
                .hasSize(captured.json().at("/transmissions/frames").asInt())
                .allMatch(frame -> frame[2].isEmpty());
        // RTS, CTS, ACK and data.
        assertThat(frames.stream().map(frame -> Integer.decode(frame[1])).distinct())
                .containsExactlyInAnyOrder(0x1b, 0x1c, 0x1d, 0x20);
        assertThat(frames.stream().map(frame -> Double.valueOf(frame[0])).toList())
                .isSorted()
                .last()
                .satisfies(time -> assertThat(time).isBetween(19.0, 20.0));
    }
}
