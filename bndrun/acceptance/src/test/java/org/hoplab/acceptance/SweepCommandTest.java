package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.hoplab.acceptance.Sweeps.number;
import static org.hoplab.acceptance.Sweeps.rows;
import static org.hoplab.acceptance.Sweeps.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps as users start them, against one that was made a run at a time. */
class SweepCommandTest {
    private static final String[] SHORTER = {"--set", "duration=7s", "--set", "warmup=1s"};
    private static final String[] HOLE = with(new String[] {"sweep", "dorcd/hole"}, SHORTER);

    @TempDir
    static Path reference;

    @TempDir
    Path folder;

    @BeforeAll
    static void sweepWithOneJob() {
        Hoplab sweep = Hoplab.run(reference, with(HOLE, "--out", "out", "--jobs", "1"));
        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
    }

    private void assertSameTables(String out) {
        for (String table : List.of("runs.csv", "summary.csv", "differences.csv", "flows.csv")) {
            assertThat(folder.resolve(out).resolve(table))
                    .hasSameBinaryContentAs(reference.resolve("out").resolve(table));
        }
    }

    private static void requireSlurm() {
        Project.require(System.getenv("HOPLAB_TEST_SLURM") != null, "the Slurm that .ci/slurm starts");
    }

    @Test
    void aRowIsRepeatedByRun() throws IOException {
        List<Map<String, String>> runs = rows(reference.resolve("out/runs.csv"));
        assertThat(runs).hasSize(40).extracting(run -> run.get("fingerprint")).doesNotHaveDuplicates();

        for (Map<String, String> row : List.of(runs.get(13), runs.get(39))) {
            JsonNode run = Hoplab.run(
                            folder,
                            with(
                                    new String[] {
                                        "run",
                                        "dorcd/hole",
                                        "--json",
                                        "--seed",
                                        row.get("seed"),
                                        "--set",
                                        "routing=" + row.get("routing"),
                                        "--set",
                                        "traffic.0.rate=" + row.get("traffic.0.rate")
                                    },
                                    SHORTER))
                    .json();
            assertThat(run.get("fingerprint").asText()).isEqualTo(row.get("fingerprint"));
            assertThat(run.at("/delayMs/mean").asDouble()).isEqualTo(number(row, "delayMs.mean"));
            assertThat(run.get("unstable").asBoolean()).isEqualTo(number(row, "unstable") == 1);
        }
    }

    @Test
    void aSecondSweepIsKeptOutAndAKilledOneResumes() throws IOException, InterruptedException {
        String[] command = with(HOLE, "--out", "out", "--jobs", "2");
        Process first = Sweeps.start(folder, command);
        try {
            Sweeps.await(
                    first, folder.resolve("out/runs.csv"), text -> text.lines().count() > 3);
            Hoplab.run(Path.of("sh"), folder, "", "-c", "kill -STOP " + first.pid());
            Hoplab second = Hoplab.run(folder, command);
            assertThat(second.exitCode()).isEqualTo(2);
            assertThat(second.err()).contains("out is in use");
        } finally {
            first.destroyForcibly().waitFor();
        }
        assertThat(Hoplab.run(folder, "report", "out").err()).containsPattern("only \\d+ of 40 runs are done");

        assertThat(Hoplab.run(folder, command).err()).containsPattern("\\d+ of 40 runs in out already done");
        assertSameTables("out");
    }

    /** A limit on the size of files makes writes fail in the middle, as a full disk does, and needs no root. */
    @Test
    void aWriteThatFailsIsReportedAndLosesNoRun() throws IOException {
        String[] command = with(HOLE, "--out", "out");
        Hoplab full = Hoplab.run(
                Path.of("bash"),
                folder,
                "",
                with(new String[] {"-c", "ulimit -f 16; exec \"$@\"", "-", Hoplab.LAUNCHER.toString()}, command));

        int kept = rows(folder.resolve("out/runs.csv")).size();
        assertThat(kept).isBetween(1, 39);
        assertThat(full.exitCode()).isEqualTo(1);
        assertThat(full.err())
                .containsOnlyOnce("cannot write out/")
                .contains("keeps its " + kept + " finished runs")
                .doesNotContain("Exception");
        assertThat(Hoplab.run(folder, command).err()).contains(kept + " of 40 runs in out already done");
        assertSameTables("out");
    }

    /** The records of these runs take more than this heap. */
    @Test
    void tenThousandRunsFitInASmallHeap() throws IOException {
        Files.writeString(folder.resolve("tiny.yaml"), Sweeps.LINK);
        Hoplab sweep = Hoplab.run(
                Path.of("env"),
                folder,
                "",
                "HOPLAB_OPTS=-Xmx16m",
                Hoplab.LAUNCHER.toString(),
                "sweep",
                "tiny.yaml",
                "--set",
                "duration=20ms",
                "--seeds",
                "10000",
                "--out",
                "out",
                "--jobs",
                "2");

        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
        assertThat(rows(folder.resolve("out/summary.csv")))
                .singleElement()
                .satisfies(point -> assertThat(point).containsEntry("runs", "10000"));
    }

    @Test
    void compareGivesEachProtocolTheSameTrafficAndTheScenariosTuning() throws IOException {
        Hoplab compare = Hoplab.run(
                folder,
                with(new String[] {"compare", "dorcd/hole", "--routing", "exor,dorcd,exor", "--out", "out"}, SHORTER));

        List<Map<String, String>> runs = rows(folder.resolve("out/runs.csv"));
        List<Map<String, String>> swept = rows(reference.resolve("out/runs.csv"));
        List<Map<String, String>> differences = rows(folder.resolve("out/differences.csv"));
        assertThat(runs.get(5).get("fingerprint")).isEqualTo(swept.get(30).get("fingerprint"));
        assertThat(differences)
                .hasSize(2)
                .allMatch(row -> number(row, "packets.generated") == 0 && number(row, "packets.generated.ci95") == 0);
        assertThat(number(differences.get(0), "delayMs.mean"))
                .isCloseTo(
                        IntStream.range(0, 5)
                                        .mapToDouble(seed -> number(runs.get(5 + seed), "delayMs.mean")
                                                - number(runs.get(seed), "delayMs.mean"))
                                        .sum()
                                / 5,
                        within(1e-9));
        assertThat(differences.get(1)).contains(entry("delayMs.mean", "0"), entry("delayMs.mean.ci95", "0"));
        assertThat(compare.out())
                .containsPattern("(?m)^exor .* ± .* unstable$")
                .containsPattern("(?m)^dorcd .* ± [\\d.]+$")
                .contains("Paired differences against exor");
    }

    /** The test cluster takes three tasks in an array. */
    @Test
    void slurmGivesTheSameRowsAfterALostArrayAndAKilledCommand() throws IOException, InterruptedException {
        requireSlurm();
        String[] command = with(HOLE, "--out", "out", "--on", "slurm", "--runs-per-task", "10");
        Process first = Sweeps.start(folder, with(command, "--sbatch=--hold"));
        Path log = folder.resolve("background.log");
        try {
            Sweeps.await(first, log, text -> text.contains("with 1 task"));
        } finally {
            first.destroyForcibly().waitFor();
        }
        List<String> arrays = Pattern.compile("submitted Slurm job (\\d+)")
                .matcher(Files.readString(log))
                .results()
                .map(job -> job.group(1))
                .toList();
        assertThat(arrays).hasSize(2);

        Process second = Sweeps.start(folder, command);
        try {
            Sweeps.await(second, log, text -> text.contains("waiting for this sweep's earlier Slurm jobs"));
            Hoplab.run(Path.of("scancel"), folder, "", arrays.get(1));
            Hoplab.run(Path.of("scontrol"), folder, "", "release", arrays.get(0));
            assertThat(second.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            second.destroyForcibly();
        }

        assertThat(Files.readString(log)).containsOnlyOnce("submitted").contains("with 1 task");
        assertSameTables("out");
    }

    /** The waiting job was submitted for a grid in which its runs had other numbers. */
    @Test
    void aSweepGrowsWhileItsSlurmJobsAreOut() throws IOException, InterruptedException {
        requireSlurm();
        Files.writeString(folder.resolve("link.yaml"), Sweeps.LINK);
        String[] command = {"sweep", "link.yaml", "--out", "out", "--on", "slurm", "--runs-per-task", "9"};
        String[] grown = {"--set", "sweep={channel.p: [0.7, 1, 0.9], seeds: 3}"};
        Path log = folder.resolve("background.log");
        Process first = Sweeps.start(
                folder, with(command, "--set", "sweep={channel.p: [1, 0.9], seeds: 2}", "--sbatch=--hold"));
        try {
            Sweeps.await(first, log, text -> text.contains("with 1 task"));
        } finally {
            first.destroyForcibly().waitFor();
        }
        String job = Files.readString(log).replaceFirst("(?s).*submitted Slurm job (\\d+).*", "$1");

        Process second = Sweeps.start(folder, with(command, grown));
        try {
            Sweeps.await(second, log, text -> text.contains("waiting for this sweep's earlier Slurm jobs"));
            Hoplab.run(Path.of("scontrol"), folder, "", "release", job);
            assertThat(second.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            second.destroyForcibly();
        }

        Hoplab.run(folder, with(new String[] {"sweep", "link.yaml", "--out", "fresh"}, grown));
        assertThat(folder.resolve("out/runs.csv")).hasSameBinaryContentAs(folder.resolve("fresh/runs.csv"));
        assertThat(folder.resolve("out/records/journal.jsonl")).content().hasLineCount(9);
    }

    @Test
    void onSlurmFailedTasksRunAgainAndAwkwardNamesStayText() throws IOException {
        requireSlurm();
        String out = "$(touch taken) 'o' \"%j\" <script>";
        String[] command = {
            "sweep", Sweeps.awkwardScenario(folder).toString(), "--out", out, "--on", "slurm", "--runs-per-task", "4"
        };

        Hoplab lost = Hoplab.run(folder, with(command, "--sbatch=--export=ALL,JAVA_HOME=/nowhere"));
        assertThat(lost.exitCode()).isEqualTo(1);
        assertThat(lost.err()).contains("4 of 4 runs failed", "ended without a result");
        Hoplab refused = Hoplab.run(folder, with(command, "--sbatch", "-p nowhere"));
        assertThat(refused.err()).contains("sbatch failed", "nowhere");
        Hoplab resumed = Hoplab.run(folder, with(command, "--sbatch=--comment=$(touch taken)"));

        assertThat(resumed.exitCode()).as(resumed.err()).isZero();
        assertThat(rows(folder.resolve(out).resolve("runs.csv")).get(0))
                .contains(entry("traffic.0.to", "\"=1+1\""), entry("error", ""));
        assertThat(rows(folder.resolve(out).resolve("flows.csv")).get(0))
                .contains(entry("from", Sweeps.AWKWARD_NAMES.get(2)), entry("to", "'=1+1"));
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files).noneMatch(file -> file.endsWith("taken"));
        }
    }
}
