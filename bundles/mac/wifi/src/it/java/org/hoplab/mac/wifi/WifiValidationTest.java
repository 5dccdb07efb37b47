package org.hoplab.mac.wifi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hoplab.acceptance.Project;
import org.hoplab.engine.Result;
import org.hoplab.testkit.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The cases that were measured on ns-3. As a test it runs a few of them with one seed; {@code bndrun/validate wifi} runs
 * all with more seeds, and takes the tables that it writes into {@code docs/validation-wifi.md}.
 */
class WifiValidationTest {
    private static final Lab LAB = Lab.fromClassPath();
    private static final int SEEDS = Integer.getInteger("hoplab.seeds", 1);
    private static final double IDLE_JOULES = 8.19;
    private static final Path MORE_CASES = Project.ROOT.resolve("bundles/mac/wifi/src/it/resources/ns3-results.csv");
    private static final Set<String> QUICK = Set.of(
            "cell:n=1,rate=54",
            "cell:n=20,rate=24",
            "cell:n=1,rate=mcs0,ampdu=1",
            "cell:n=5,rate=mcs7,ampdu=1",
            "range:rate=ideal,distance=40",
            "range:rate=minstrel,distance=50",
            "chain:hops=4,rate=24,transport=udp",
            "chain:hops=2,rate=6,transport=newreno",
            "energy:rate=54,load=1000",
            "mesh",
            "cell:n=1,rate=mcs15,streams=2,width=40,ampdu=1,warmup=0.5,duration=1");

    @TempDir
    Path folder;

    private final List<String> table = new ArrayList<>();
    private final List<String> misses = new ArrayList<>();

    /** Our runs of a case, beside the means of ns-3 by metric. */
    private record Measured(String name, PeerCase peer, List<Result> runs, Map<String, Double> reference) {
        double mean(ToDoubleFunction<Result> figure) {
            return runs.stream().mapToDouble(figure).average().orElseThrow();
        }
    }

    private static Map<String, Map<String, Double>> read(Path results) throws IOException {
        Map<String, Map<String, Double>> cases = new LinkedHashMap<>();
        Pattern.compile("(?m)^\"?(.+?)\"?,ns3-wifi,(\\w+),([^,]+),")
                .matcher(Files.readString(results))
                .results()
                .forEach(row -> cases.computeIfAbsent(row.group(1), name -> new LinkedHashMap<>())
                        .put(row.group(2), Double.valueOf(row.group(3))));
        return cases;
    }

    private static Path reference() {
        return Project.shared("reference/wifi-results.csv");
    }

    private void compare(String title, Path results, String cases, Consumer<Measured> rows) throws IOException {
        read(results).forEach((name, means) -> {
            if (name.matches(cases) && (SEEDS > 1 || QUICK.contains(name))) {
                rows.accept(measure(name, means));
            }
        });
        finish(title);
    }

    private Measured measure(String name, Map<String, Double> means, String... changes) {
        PeerCase peer = PeerCase.of(name);
        String scenario = peer.scenario(folder);
        List<Result> runs = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> LAB.run("seed: " + seed + "\n" + scenario, changes))
                .toList();
        return new Measured(name, peer, runs, means);
    }

    private void finish(String title) throws IOException {
        assertThat(table).isNotEmpty();
        table.addAll(
                0, List.of("| Case | Figure | Hoplab | ns-3 | Difference | Tolerance |", "|---|---|--:|--:|--:|--:|"));
        Files.write(Files.createDirectories(Path.of("target/validation")).resolve("wifi-" + title + ".md"), table);
        assertThat(misses).isEmpty();
    }

    /** Adds a row whose tolerance is in per cent of the figure of ns-3, and returns whether it is met. */
    private boolean row(String name, String figure, int decimals, double ours, double theirs, int tolerance) {
        double difference = ours == theirs ? 0 : Math.round(1000 * (ours / theirs - 1)) / 10.0;
        String number = "%." + decimals + "f";
        table.add(String.format(
                Locale.ROOT,
                "| `%s` | %s | " + number + " | " + number + " | %+.1f%% | %d%% |",
                name.replaceAll(",(transport=udp|ampdu=0|warmup=.*)", ""),
                figure,
                ours,
                theirs,
                difference,
                tolerance));
        boolean agrees = Math.abs(difference) <= tolerance;
        if (!agrees) {
            misses.add(table.get(table.size() - 1));
        }
        return agrees;
    }

    private void goodput(Measured measured) {
        row(
                measured.name(),
                "kbit/s",
                0,
                measured.mean(result -> result.goodputKbps().orElseThrow()),
                measured.reference().get("goodput_kbps"),
                toleranceOf(measured.peer()));
    }

    private static int toleranceOf(PeerCase peer) {
        int hops = peer.number("hops", 1);
        if (peer.isTcp()) {
            return hops == 1 ? 5 : hops == 2 ? 10 : 20;
        }
        if (peer.rate().equals("minstrel") || hops > 2) {
            return 15;
        }
        if (peer.number("n", 1) > 1) {
            return peer.has("ampdu") ? 10 : 5;
        }
        return hops == 1 ? 1 : 5;
    }

    @Test
    void errorModel() throws IOException {
        Modes modes = new Modes(Standard.N, 1, 1);
        Map<String, Double> chances = Map.of("snr10_db", 0.1, "snr50_db", 0.5, "snr90_db", 0.9);
        List<Double> differences = new ArrayList<>();
        read(reference()).forEach((name, means) -> {
            PeerCase peer = PeerCase.of(name);
            if (peer.family().equals("snr")) {
                Mode mode = modes.named(peer.rateName()).orElseThrow();
                chances.forEach((metric, chance) -> differences.add(
                        decibels(mode.snrFor(chance, 8 * peer.number("bytes", 0))) - means.get(metric)));
                differences.add(decibels(mode.snrFor(1 - 1e-6, 1)) - means.get("snr_ideal_db"));
            }
        });

        assertThat(differences).hasSize(128).allMatch(difference -> Math.abs(difference) < 0.005);
    }

    private static double decibels(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }

    @Test
    void cell() throws IOException {
        compare("cell", reference(), "cell(?!.*transport).*", this::goodput);
    }

    @Test
    void range() throws IOException {
        compare("range", reference(), "range.*", this::goodput);
    }

    @Test
    void chain() throws IOException {
        compare("chain", reference(), "chain.*udp", this::goodput);
    }

    @Test
    void further() throws IOException {
        compare("further", MORE_CASES, ".*", this::goodput);
    }

    @Test
    void tcp() throws IOException {
        compare("tcp", reference(), ".*(newreno|cubic)", measured -> {
            goodput(measured);
            boolean agrees = roundTrip(measured, "RTT, ms");
            if (!agrees && measured.name().endsWith("cubic")) {
                // The CUBIC of ns-3.37 has no Reno-friendly region, so that must be the whole cause.
                misses.remove(misses.size() - 1);
                roundTrip(
                        measure(
                                measured.name(),
                                measured.reference(),
                                "traffic.0.congestion={type: cubic, reno-friendly: false}"),
                        "RTT with `reno-friendly: false`");
            }
        });
    }

    private boolean roundTrip(Measured measured, String figure) {
        double ours =
                measured.mean(result -> result.transport().orElseThrow().rttMs().orElseThrow());
        return row(measured.name(), figure, 0, ours, measured.reference().get("rtt_ms"), 30);
    }

    @Test
    void energy() throws IOException {
        List<String> roles = List.of("sender", "receiver", "bystander", "distant");
        compare("energy", reference(), "energy.*", measured -> {
            for (String role : roles) {
                double joules = measured.mean(result -> result.energy()
                        .orElseThrow()
                        .nodes()
                        .get(roles.indexOf(role))
                        .joules());
                row(
                        measured.name(),
                        role + ", mJ above idle",
                        1,
                        aboveIdle(joules),
                        aboveIdle(measured.reference().get(role + "_joules")),
                        2);
            }
        });
    }

    /** In millijoules, rounded as the figures of ns-3 are. */
    private static double aboveIdle(double joules) {
        return Math.round(1e4 * (joules - IDLE_JOULES)) / 10.0;
    }

    @Test
    void mesh() throws IOException {
        compare("mesh", reference(), "mesh", measured -> {
            Map<String, Double> means = measured.reference();
            double delivery = measured.mean(result -> result.deliveryRatio().orElseThrow());
            double delay =
                    measured.mean(result -> result.delayMs().orElseThrow().mean());
            double frames =
                    measured.mean(result -> (double) result.transmissions().frames());
            row("mesh", "delivery, %", 1, 100 * delivery, 100 * means.get("delivery"), 3);
            row("mesh", "delay, ms", 1, delay, means.get("delay_ms"), 50);
            row("mesh", "frames", 0, frames, means.get("frames"), 10);
        });
    }
}
