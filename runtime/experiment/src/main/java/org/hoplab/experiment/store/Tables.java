package org.hoplab.experiment.store;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;

/** The CSV files of a result folder. All are made from its records, in the order of the runs. */
final class Tables {
    static final String RUNS = "runs.csv";
    static final String SUMMARY = "summary.csv";
    static final String FLOWS = "flows.csv";
    static final String DIFFERENCES = "differences.csv";

    private final Path folder;
    private final Grid grid;

    Tables(Path folder, Grid grid) {
        this.folder = folder;
        this.grid = grid;
    }

    void writeAll(SweepResults results) {
        Supplier<Stream<RunRecord>> records = () -> records(results);
        writeRuns(results.figureNames(), records.get());
        writeMeans(SUMMARY, results.figureNames(), IntStream.range(0, grid.points()), results::summary);
        if (grid.pointsWithBaseline().findAny().isPresent()) {
            writeMeans(DIFFERENCES, results.figureNames(), grid.pointsWithBaseline(), results::difference);
        }
        writeFlows(records);
    }

    Stream<RunRecord> records(SweepResults results) {
        return IntStream.range(0, grid.runs())
                .mapToObj(results::run)
                .filter(Optional::isPresent)
                .map(Optional::get);
    }

    void writeRuns(List<String> figures, Stream<RunRecord> records) {
        write(
                RUNS,
                row(grid.keys(), List.of("seed", "fingerprint"), texts(figures), List.of("error")),
                records.map(record -> runRow(figures, record)));
    }

    String runRow(List<String> figures, RunRecord record) {
        return row(
                start(record),
                List.of(record.fingerprint()),
                figures.stream().map(name -> Csv.number(record.figure(name))).toList(),
                List.of(Csv.text(record.error().replace('\n', ' '))));
    }

    private void writeMeans(String file, List<String> figures, IntStream points, IntFunction<PointSummary> summaries) {
        List<String> columns = figures.stream()
                .flatMap(name -> Stream.of(name, name + ".ci95"))
                .toList();
        write(
                file,
                row(grid.keys(), List.of("runs"), texts(columns), List.of("runsWithDelay", "failed")),
                points.mapToObj(point -> {
                    PointSummary summary = summaries.apply(point);
                    return row(
                            values(point),
                            List.of(Integer.toString(summary.runs())),
                            figures.stream()
                                    .map(summary::get)
                                    .flatMap(estimate -> Stream.of(estimate.mean(), estimate.halfWidth()))
                                    .map(Csv::number)
                                    .toList(),
                            List.of(
                                    Integer.toString(
                                            summary.get(RunRecord.DELAY).size()),
                                    Integer.toString(summary.failed())));
                }));
    }

    void writeFlows(Supplier<Stream<RunRecord>> records) {
        List<String> figures = records.get()
                .flatMap(record -> record.flows().stream())
                .flatMap(flow -> flow.figures().keySet().stream())
                .distinct()
                .toList();
        write(
                FLOWS,
                row(grid.keys(), List.of("seed", "flow", "from", "to"), texts(figures), List.of(RunRecord.UNSTABLE)),
                records.get()
                        .map(record -> IntStream.range(0, record.flows().size())
                                .mapToObj(flow -> flowRow(figures, record, flow))
                                .collect(Collectors.joining())));
    }

    private String flowRow(List<String> figures, RunRecord record, int index) {
        RunRecord.FlowRecord flow = record.flows().get(index);
        return row(
                start(record),
                List.of(Integer.toString(index), Csv.text(flow.from()), Csv.text(flow.to())),
                figures.stream()
                        .map(name -> Csv.number(flow.figures().getOrDefault(name, Double.NaN)))
                        .toList(),
                List.of(Csv.number(record.figure(RunRecord.UNSTABLE))));
    }

    private List<String> start(RunRecord record) {
        return Stream.concat(
                        values(grid.pointOf(record.run())).stream(),
                        Stream.of(Long.toString(grid.seedOf(record.run()))))
                .toList();
    }

    private List<String> values(int point) {
        return grid.levelsOf(point).stream().map(Axis.Level::text).toList();
    }

    private static List<String> texts(List<String> cells) {
        return cells.stream().map(Csv::text).toList();
    }

    private static String row(List<String> keys, List<String> before, List<String> figures, List<String> after) {
        return Csv.row(
                Stream.of(keys, before, figures, after).flatMap(List::stream).toList());
    }

    private void write(String file, String header, Stream<String> rows) {
        Disk.replace(folder.resolve(file), out -> {
            out.write(header);
            for (Iterator<String> each = rows.iterator(); each.hasNext(); ) {
                out.write(each.next());
            }
        });
    }
}
