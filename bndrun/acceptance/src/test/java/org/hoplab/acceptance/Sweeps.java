package org.hoplab.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.sweep.LocalRunner;
import org.hoplab.experiment.sweep.Monitor;
import org.hoplab.experiment.sweep.Sweep;

/** What the tests of experiments share. */
public final class Sweeps {
    /** One lossless link that serves 1000 packets a second. */
    static final String LINK = """
            duration: 1s
            topology: {type: line, nodes: 2}
            channel: links
            mac: {type: slotted, slot: 1ms}
            routing: static
            traffic:
              - {type: poisson, from: 0, to: 1, rate: 500pps}
            """;

    /** Names that mean something to a browser, a shell or a spreadsheet. */
    static final List<String> AWKWARD_NAMES = List.of(
            "=1+1", "</script><script>document.title='taken'</script>", "$(touch taken) 'a' \"b\"", "<img src=x><!--");

    private Sweeps() {}

    /** Runs a sweep within this process, and returns its folder. */
    static Path run(Plan plan, Path folder, Consumer<String> warnings) {
        Sweep.run(plan, folder, new LocalRunner(2), new Monitor() {
            @Override
            public void progress(double runs, int total) {}

            @Override
            public void note(String message) {}

            @Override
            public void warn(String message) {
                warnings.accept(message);
            }

            @Override
            public boolean isCancelled() {
                return false;
            }
        });
        return folder;
    }

    /** A chain of the awkward names, with a sweep over its destination. */
    static Path awkwardScenario(Path folder) throws IOException {
        List<String> cells = AWKWARD_NAMES.stream()
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .toList();
        List<String> names = AWKWARD_NAMES.stream()
                .map(name -> "'" + name.replace("'", "''") + "'")
                .toList();
        Files.writeString(
                folder.resolve("$(touch taken) links.csv"),
                IntStream.range(1, cells.size())
                        .mapToObj(node -> cells.get(node - 1) + "," + cells.get(node) + ",0.9\n")
                        .collect(Collectors.joining("", "source,target,p\n", "")));
        return Files.writeString(folder.resolve("<b> 'it'.yaml"), """
                duration: 2s
                topology: {file: $(touch taken) links.csv}
                channel: links
                mac: slotted
                routing: static
                traffic:
                  - {type: poisson, from: %s, to: %s, rate: 100pps}
                events:
                  - {at: 1s, fail: %s}
                sweep:
                  traffic.0.to: [%s, %s]
                  seeds: 2
                """.formatted(
                        names.get(2), names.get(0), names.get(1), names.get(0), names.get(1)));
    }

    /** A CSV file's rows by column name. A row of another length than the header is an error. */
    static List<Map<String, String>> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** A process that the test goes on beside. Its output goes to {@code background.log}. */
    static Process start(Path folder, String... arguments) throws IOException {
        return new ProcessBuilder(with(new String[] {Hoplab.LAUNCHER.toString()}, arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("background.log").toFile())
                .start();
    }

    /** Waits until a file that a process writes has such a text. */
    static void await(Process process, Path file, Predicate<String> wanted) throws IOException, InterruptedException {
        for (int tries = 0; !Files.exists(file) || !wanted.test(Files.readString(file)); tries++) {
            assertThat(process.isAlive() && tries < 10_000)
                    .as("still waiting for %s", file)
                    .isTrue();
            Thread.sleep(20);
        }
    }

    static String[] with(String[] first, String... more) {
        return Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new);
    }

    /** A program on the PATH, without which the test is skipped. */
    public static Path tool(String... names) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(":", -1))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        Project.require(found.isPresent(), names[0]);
        return found.orElseThrow();
    }
}
