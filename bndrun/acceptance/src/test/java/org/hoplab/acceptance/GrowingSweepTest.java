package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hoplab.acceptance.Sweeps.number;
import static org.hoplab.acceptance.Sweeps.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.api.Settings;
import org.hoplab.api.routing.Forwarding;
import org.hoplab.api.routing.Node;
import org.hoplab.api.routing.Router;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.experiment.plan.Installation;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.plan.Planner;
import org.hoplab.experiment.plan.Request;
import org.hoplab.experiment.store.SweepResults;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.text.Source;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps that grow or are updated, against fresh ones. */
class GrowingSweepTest {
    private static final List<String> TABLES = List.of("runs.csv", "summary.csv", "differences.csv", "flows.csv");

    @TempDir
    Path folder;

    private final Counted first = new Counted("first");
    private final Counted second = new Counted("second");
    private final Lab lab = Lab.fromClassPath().and(first, second);

    private Plan plan(boolean update, String... settings) {
        Installation plain = Installation.of(lab, Map.of());
        Installation versioned = new Installation(
                plain.byKind(),
                plugin ->
                        plugin instanceof Counted counted ? new Catalog.Code("test", counted.code) : lab.codeOf(plugin),
                Map.of());
        Planner planner = new Planner(versioned, warning -> {});
        return (update ? planner.updating() : planner)
                .sweep(Request.of(
                        Source.typed("scenario", Sweeps.LINK),
                        List.of(Sweeps.with(new String[] {"duration=100ms"}, settings))));
    }

    /** Returns the runs that were made. */
    private int sweep(String name, Plan plan) {
        int before = first.runs.get() + second.runs.get();
        Sweeps.run(plan, folder.resolve(name), warning -> {});
        return first.runs.get() + second.runs.get() - before;
    }

    private void assertAsFresh(String name, String... settings) {
        String fresh = "fresh-" + UUID.randomUUID();
        sweep(fresh, plan(false, settings));
        for (String table : Sweeps.with(TABLES.toArray(String[]::new), "provenance.json")) {
            Path expected = folder.resolve(fresh).resolve(table);
            if (Files.exists(expected)) {
                assertThat(folder.resolve(name).resolve(table)).hasSameBinaryContentAs(expected);
            }
        }
    }

    /** Values and seeds are added at random places, so the runs' numbers change all the time. */
    @Test
    void aSweepThatGrowsInAnyOrderRepeatsNoRunAndEndsAsAFreshOne() {
        Random random = new Random(1);
        List<List<String>> left = Stream.of("first,second,first", "1,0.5,80%", "1000,2", "3,1,2")
                .<List<String>>map(values -> new ArrayList<>(List.of(values.split(","))))
                .toList();
        List<List<String>> taken = left.stream()
                .<List<String>>map(values -> new ArrayList<>(List.of(values.remove(0))))
                .toList();
        int made = 0;
        while (true) {
            String[] settings = {
                "sweep={routing: %s, channel.p: %s, mac.retry-limit: %s, seeds: %s}".formatted(taken.toArray())
            };
            made += sweep("out", plan(false, settings));
            assertThat(made).isEqualTo(taken.stream().mapToInt(List::size).reduce(1, Math::multiplyExact));
            assertAsFresh("out", settings);
            int[] open = IntStream.range(0, 4)
                    .filter(axis -> !left.get(axis).isEmpty())
                    .toArray();
            if (open.length == 0) {
                return;
            }
            int axis = open[random.nextInt(open.length)];
            taken.get(axis)
                    .add(
                            random.nextInt(taken.get(axis).size() + 1),
                            left.get(axis).remove(0));
        }
    }

    @Test
    void anUpdateRepeatsOnlyTheRunsOfTheChangedCode() throws IOException {
        String[] settings = {"sweep={routing: [first, second], seeds: 3}"};
        sweep("out", plan(false, settings));
        second.code = "edited";
        second.drops = true;

        assertThatThrownBy(() -> sweep("out", plan(false, settings)))
                .hasMessageContaining("other code of routing/second")
                .hasMessageContaining("--update");
        assertThatThrownBy(() -> sweep("out", plan(true, settings[0], "duration=1s")))
                .hasMessageContaining("with duration 100ms, not 1s");
        assertThat(sweep("out", plan(true, settings))).isEqualTo(3);

        assertThat(rows(folder.resolve("out/summary.csv")))
                .extracting(point -> number(point, "deliveryRatio") > 0)
                .containsExactly(true, false);
        assertThat(Files.readAllLines(folder.resolve("out/records/journal.jsonl")))
                .hasSize(6);
        assertAsFresh("out", settings);
        assertThat(sweep("out", plan(true, settings))).isZero();
    }

    @Test
    void theOldResultsStayUntilTheNewAreWhole() throws IOException {
        sweep("out", plan(false, "sweep={routing: [first, second], seeds: 3}"));
        String runs = Files.readString(folder.resolve("out/runs.csv"));
        String[] grown = {"sweep={routing: [first, second], seeds: 4}"};
        second.code = "edited";
        second.drops = true;
        second.failsAt = second.runs.get() + 1;

        assertThatThrownBy(() -> sweep("out", plan(true, grown))).hasMessageContaining("keeps its old results");

        assertThat(folder.resolve("out/runs.csv")).hasContent(runs);
        try (SweepResults old = SweepResults.read(folder.resolve("out"))) {
            assertThat(old.successes()).isEqualTo(6);
            assertThat(old.summary(1).get("deliveryRatio").mean()).isGreaterThan(0.9);
        }
        assertThat(sweep("out", plan(true, grown))).isEqualTo(1);
        assertAsFresh("out", grown);
    }

    @Test
    void aFolderOfTheFirstReleaseCanBeUpdated() throws IOException {
        Path release = Project.ROOT.resolve("bndrun/fixtures/0.1.0");
        Hoplab.run(Path.of("cp"), folder, "", "-R", release.resolve("sweep").toString(), "out");
        Catalog.Code now = new Catalog.Code("test", "now");
        Planner planner = new Planner(Installation.of(lab, Map.of("runtime/engine", now)), warning -> {});
        Request request =
                Request.of(Source.file(release.resolve("scenario.yaml").toString()), List.of());

        assertThatThrownBy(() -> sweep("out", planner.sweep(request))).hasMessageContaining("--update");
        sweep("out", planner.updating().sweep(request));
        sweep("fresh", planner.sweep(request));

        assertThat(folder.resolve("out/runs.csv")).hasSameBinaryContentAs(folder.resolve("fresh/runs.csv"));
    }

    /** Sends each packet straight to its destination, and counts its runs. */
    private static final class Counted implements RoutingPlugin {
        private final String name;
        private final AtomicInteger runs = new AtomicInteger();
        private String code = "original";
        private boolean drops;
        private int failsAt;

        Counted(String name) {
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String summary() {
            return "Counts its runs";
        }

        @Override
        public Function<Node, Router> configure(Settings settings) {
            return node -> {
                if (node.id() == 0 && runs.incrementAndGet() == failsAt) {
                    throw new IllegalStateException("out of luck");
                }
                return packet -> drops ? null : Forwarding.to(packet, packet.destination());
            };
        }
    }
}
