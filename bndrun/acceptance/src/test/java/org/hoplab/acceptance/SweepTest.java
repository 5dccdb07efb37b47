package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hoplab.acceptance.Sweeps.number;
import static org.hoplab.acceptance.Sweeps.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hoplab.api.InputException;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.experiment.plan.Installation;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.plan.Planner;
import org.hoplab.experiment.plan.Request;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.text.Source;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps within this process, where many can be tried quickly. */
class SweepTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final String SWEEP = Sweeps.LINK + """
            sweep:
              channel.p: [1, 0.6]
              mac.retry-limit: [1000, 2]
              seeds: 3
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    private Installation installation = Installation.of(LAB, Map.of());

    private Plan plan(String text, String... settings) {
        return new Planner(installation, warnings::add)
                .sweep(Request.of(Source.typed("scenario", text), List.of(settings)));
    }

    private Path sweep(String name, Plan plan) {
        return Sweeps.run(plan, folder.resolve(name), warnings::add);
    }

    @Test
    void theSummaryIsTheMeanAndIntervalOfTheRows() throws IOException {
        Path out = sweep("out", plan(SWEEP));

        List<Map<String, String>> runs = rows(out.resolve("runs.csv"));
        Map<String, String> point = rows(out.resolve("summary.csv")).get(3);
        double[] lost = runs.subList(9, 12).stream()
                .mapToDouble(run -> number(run, "packets.dropped.retry-limit"))
                .toArray();
        double mean = Arrays.stream(lost).sum() / 3;
        double variance =
                Arrays.stream(lost).map(each -> (each - mean) * (each - mean)).sum() / 2;
        assertThat(runs.get(0).keySet()).startsWith("channel.p", "mac.retry-limit", "seed", "fingerprint");
        assertThat(runs.get(0)).containsEntry("packets.dropped.retry-limit", "0");
        assertThat(point).contains(entry("channel.p", "0.6"), entry("mac.retry-limit", "2"), entry("runs", "3"));
        assertThat(number(point, "packets.dropped.retry-limit")).isPositive().isCloseTo(mean, within(1e-9));
        assertThat(number(point, "packets.dropped.retry-limit.ci95"))
                .isCloseTo(4.303 * Math.sqrt(variance / 3), withinPercentage(0.1));
    }

    /** Each point is a trial of its own: a flow between other nodes draws other arrivals. */
    @Test
    void theIntervalsOfRealRunsCoverTheTrueMeansIn95PercentOfTrials() throws IOException {
        int trials = 400;
        String leaves =
                IntStream.rangeClosed(1, 20).mapToObj(Integer::toString).collect(Collectors.joining(", ", "[", "]"));
        List<Map<String, String>> points = new ArrayList<>();
        for (int first = 1; points.size() < trials; first += 5) {
            Plan plan = plan(
                    Sweeps.LINK,
                    "duration=3.1s",
                    "warmup=0.1s",
                    "topology={type: star, leaves: 20}",
                    "traffic.0.to=0",
                    "traffic.0.rate=400pps",
                    "seed=" + first,
                    "sweep.traffic.0.from=" + leaves,
                    "sweep.seeds=5");
            points.addAll(rows(sweep("trial" + first, plan).resolve("summary.csv")));
        }

        // A slotted M/D/1 queue at load 0.4 waits 1 / (2 (1 - 0.4)) slots. Three standard errors are 3.3 points.
        Map.of("packets.generated", 1200.0, "delayMs.mean", 1 + 1 / 1.2).forEach((figure, truth) -> {
            long covered = points.stream()
                    .filter(point -> Math.abs(number(point, figure) - truth) <= number(point, figure + ".ci95"))
                    .count();
            assertThat(100.0 * (double) covered / trials).as(figure).isCloseTo(95, within(3.3));
        });
    }

    @Test
    void aSweepThatWasCutOffAtAnyByteResumesToTheSameTables() throws IOException {
        Path out = sweep("out", plan(SWEEP));
        String runs = Files.readString(out.resolve("runs.csv"));
        String summary = Files.readString(out.resolve("summary.csv"));
        Path journal = out.resolve("records/journal.jsonl");
        Random random = new Random(1);

        for (int trial = 0; trial < 15; trial++) {
            byte[] whole = Files.readAllBytes(journal);
            byte[] cut = Arrays.copyOf(whole, 1 + random.nextInt(whole.length));
            cut[random.nextInt(cut.length)] = 0;
            Files.write(journal, cut);
            Files.writeString(out.resolve("runs.csv"), runs.substring(0, random.nextInt(runs.length())));
            sweep("out", plan(SWEEP));

            assertThat(out.resolve("runs.csv")).hasContent(runs);
            assertThat(out.resolve("summary.csv")).hasContent(summary);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration=2s              | it was made with duration 1s, not 2s
            traffic.0.rate=501pps    | it was made with traffic.0.rate 500pps, not 501pps
            seed=2                   | it was made with the seeds [1, 2, 3], not [2, 3, 4]
            sweep.channel.p=[1, 0.5] | it was made with channel.p [1, 0.6], not [1, 0.5]
            sweep.mac.queue=[5]      | it was made with the swept keys
            """)
    void anotherScenariosFolderIsRefusedAndLeftAlone(String setting, String reason) throws IOException {
        Path runs = sweep("out", plan(SWEEP)).resolve("runs.csv");
        String before = Files.readString(runs);

        assertThatThrownBy(() -> sweep("out", plan(SWEEP, setting)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
        assertThat(runs).hasContent(before);
        assertThat(sweep("out", plan("# A comment and a default change nothing.\nwarmup: 0s\n" + SWEEP))
                        .resolve("runs.csv"))
                .hasContent(before);
    }

    @Test
    void otherPluginCodeIsRefused() {
        sweep("out", plan(SWEEP));
        installation = new Installation(
                installation.byKind(),
                plugin -> plugin.name().equals("static") ? new Catalog.Code("test", "edited") : LAB.codeOf(plugin),
                Map.of());

        assertThatThrownBy(() -> sweep("out", plan(SWEEP))).hasMessageContaining("other code of routing/static");
    }

    @Test
    void aFileThatIsEditedMeanwhileDoesNotReachTheRunsAndBarsAResume() throws IOException {
        Path links = Files.writeString(folder.resolve("links.csv"), "source,target,p\n0,1,1\n");
        String[] settings = {"topology={file: '" + links + "'}", "sweep.seeds=2"};
        Plan started = plan(Sweeps.LINK, settings);
        started.plugins();
        Files.writeString(links, "source,target,p\n0,1,0.1\n");

        assertThat(rows(sweep("out", started).resolve("runs.csv")))
                .hasSize(2)
                .allMatch(run -> number(run, "deliveryRatio") > 0.9);
        assertThatThrownBy(() -> sweep("out", plan(Sweeps.LINK, settings)))
                .hasMessageContaining("before " + links + " changed");
    }

    @Test
    void somebodyElsesTableIsNotOverwritten() throws IOException {
        Path table =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("summary.csv"), "mine");

        assertThatThrownBy(() -> sweep("out", plan(SWEEP))).hasMessageContaining("summary.csv of unknown origin");
        assertThat(table).hasContent("mine");
    }

    @Test
    void aFailedRunIsRecordedTheOthersGoOnAndAResumeTriesItAlone() throws IOException {
        Flaky flaky = new Flaky();
        installation = Installation.of(LAB.and(flaky), Map.of());
        String[] settings = {"sweep.routing=[flaky, static]", "sweep.seeds=3"};

        Path out = sweep("out", plan(Sweeps.LINK, settings));

        assertThat(rows(out.resolve("runs.csv")))
                .hasSize(6)
                .filteredOn(run -> !run.get("error").isEmpty())
                .singleElement()
                .satisfies(run -> {
                    assertThat(run.get("error")).contains("routing/flaky", "out of luck");
                    assertThat(run).contains(entry("deliveryRatio", ""), entry("packets.dropped.queue-full", ""));
                });
        assertThat(rows(out.resolve("summary.csv")).get(0)).contains(entry("runs", "2"), entry("failed", "1"));
        assertThat(rows(out.resolve("differences.csv")).get(0)).containsEntry("runs", "2");
        assertThat(warnings).singleElement().asString().contains("routing=flaky");

        sweep("out", plan(Sweeps.LINK, settings));

        assertThat(flaky.runs).hasValue(4);
        assertThat(rows(out.resolve("runs.csv")))
                .hasSize(6)
                .allMatch(run -> run.get("error").isEmpty());
    }

    @Test
    void aMisspeltParameterIsNoMoreAllowedInAComparison() {
        Request request = new Request(
                Source.typed("scenario", Sweeps.LINK), List.of("routing.divrsity=2"), Optional.of("exor,dorcd"));

        assertThatThrownBy(() -> new Planner(installation, warnings::add).sweep(request))
                .hasMessageContaining("did you mean 'diversity'?");
    }

    @Test
    void settingsAndInnerKeysOutlastTheSweptBlockAroundThem() {
        Plan plan = plan(
                Sweeps.LINK,
                "sweep={mac.slot: [1ms, 2ms], mac: [slotted], channel.p: [0.1, 0.2]}",
                "mac.queue=7",
                "channel.p=0.5");

        assertThat(plan.grid().keys()).containsExactly("mac", "mac.slot", "channel.p");
        assertThat(plan.grid().runs()).isEqualTo(2);
        assertThat(plan.scenario(1).layers().mac().description()).contains(entry("slot", "2ms"), entry("queue", 7));
        assertThat(plan.scenario(1).layers().channel().description()).containsEntry("p", 0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            routing: [static, statik]              | scenario:9: unknown routing 'statik'; did you mean 'static'?
            traffic.0.rte: [1pps]                  | scenario:9: traffic.0: unknown key 'rte'; did you mean 'rate'?
            traffic.0.rate: []                     | scenario:9: sweep: traffic.0.rate has no values
            seeds: 0                               | scenario:9: seeds: expected how many
            seeds: [4, 4]                          | scenario:9: seeds: '4' is listed twice
            seed: [1, 2]                           | scenario:9: sweep: seeds repeat a point
            seeds: 99999999999999999999999         | scenario:9: the sweep has more than the limit
            {seeds: 1000000, channel.p: [1, 0.5]}  | scenario:9: the sweep has more than the limit
            """)
    void aMistakeAtAnyPointShowsBeforeAnythingIsWritten(String block, String message) {
        assertThatThrownBy(() -> sweep("out", plan(Sweeps.LINK + "sweep:\n  " + block + "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** Sends each packet straight to its destination, but throws in its first run. */
    private static final class Flaky implements RoutingPlugin {
        final AtomicInteger runs = new AtomicInteger();

        @Override
        public String name() {
            return "flaky";
        }

        @Override
        public String summary() {
            return "Fails once";
        }

        @Override
        public Function<Node, Router> configure(Settings settings) {
            return node -> {
                if (node.id() == 0 && runs.incrementAndGet() == 1) {
                    throw new IllegalStateException("out of luck");
                }
                return packet -> Forwarding.to(packet, packet.destination());
            };
        }
    }
}
