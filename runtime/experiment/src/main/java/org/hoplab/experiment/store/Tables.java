package org.hoplab.experiment.store;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Csv;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.plan.Axis;
import org.hoplab.experiment.plan.Grid;
import org.hoplab.experiment.plan.Scale;

/** The CSV files of a result folder. All are made from its records, in the order of the runs. */
final class Tables {
    static final String RUNS = "runs.csv";
    static final String FLOWS = "flows.csv";
    static final String NODES = "nodes.csv";
    static final String SERIES = "series.csv";

    private static final String SUMMARY = "summary.csv";
    private static final String DIFFERENCES = "differences.csv";

    /** The tables that a sweep may write whatever it keeps. */
    static final List<String> ALWAYS = List.of(RUNS, SUMMARY, FLOWS, DIFFERENCES);

    private static final List<String> REMARKS = List.of(RunRecord.GLOBAL_KNOWLEDGE, RunRecord.WARNINGS);

    private final Path folder;
    private final SweepResults results;
    private final Grid grid;

    /** Those of the axes that sweep a quantity, by the number of the axis. */
    private final SortedMap<Integer, Scale> scales = new TreeMap<>();

    Tables(Path folder, SweepResults results) {
        this.folder = folder;
        this.results = results;
        grid = results.grid();
        for (int axis = 0; axis < grid.axes().size(); axis++) {
            int number = axis;
            Scale.of(grid.axes().get(axis)).ifPresent(scale -> scales.put(number, scale));
        }
    }

    void writeAll() {
        List<String> figures = results.figureNames();
        writeRuns(figures, results.records());
        writeMeans(SUMMARY, figures, results.points(), results::summary);
        if (results.pointsWithBaseline().findAny().isPresent()) {
            writeMeans(DIFFERENCES, figures, results.pointsWithBaseline(), results::difference);
        }
        writeDetails();
    }

    /** The tables with several rows for a run. */
    void writeDetails() {
        Set<String> ofFlows = new LinkedHashSet<>();
        Set<String> ofNodes = new LinkedHashSet<>();
        Set<String> ofSeries = new LinkedHashSet<>();
        results.records().forEach(record -> {
            record.flows().forEach(flow -> ofFlows.addAll(flow.figures().keySet()));
            ofNodes.addAll(record.nodes().columns().keySet());
            ofSeries.addAll(record.series().columns().keySet());
        });
        writeFlows(List.copyOf(ofFlows));
        writeSheets(NODES, "node", List.copyOf(ofNodes), RunRecord::nodes);
        writeSheets(SERIES, "timeS", List.copyOf(ofSeries), RunRecord::series);
    }

    void removeAll() {
        Stream.concat(ALWAYS.stream(), Stream.of(SERIES)).map(folder::resolve).forEach(Disk::delete);
        if (results.provenances().get(0).request().perNode()) {
            Disk.delete(folder.resolve(NODES));
        }
    }

    void writeRuns(List<String> figures, Stream<RunRecord> records) {
        write(
                RUNS,
                header(List.of("seed", "fingerprint"), figures, concat(REMARKS, List.of("error"))),
                records.map(record -> runRow(figures, record)));
    }

    String runRow(List<String> figures, RunRecord record) {
        return row(
                grid.pointOf(record.run()),
                List.of(seed(record), record.fingerprint()),
                figures.stream().map(record::figure),
                concat(
                        remarks(record.globalKnowledge().orElse(List.of()), record.warnings()),
                        List.of(line(record.error()))));
    }

    private void writeMeans(String file, List<String> figures, IntStream points, IntFunction<PointSummary> summaries) {
        List<String> columns = figures.stream()
                .flatMap(name -> Stream.of(name, name + ".ci95"))
                .toList();
        write(
                file,
                header(List.of("runs"), columns, concat(REMARKS, List.of("runsWithDelay", "failed"))),
                points.mapToObj(point -> {
                    PointSummary summary = summaries.apply(point);
                    return row(
                            point,
                            List.of(Integer.toString(summary.runs())),
                            figures.stream()
                                    .map(summary::get)
                                    .flatMap(estimate -> Stream.of(estimate.mean(), estimate.halfWidth())),
                            concat(
                                    remarks(summary.globalKnowledge().orElseGet(TreeSet::new), summary.warnings()),
                                    List.of(
                                            Integer.toString(
                                                    summary.get(RunRecord.DELAY).size()),
                                            Integer.toString(summary.failed()))));
                }));
    }

    private void writeFlows(List<String> figures) {
        write(
                FLOWS,
                header(List.of("seed", "flow", "from", "to"), figures, List.of(RunRecord.UNSTABLE)),
                rows(record -> record.flows().size(), (record, index) -> {
                    RunRecord.FlowRecord flow = record.flows().get(index);
                    return row(
                            grid.pointOf(record.run()),
                            List.of(seed(record), index.toString(), Csv.text(flow.from()), Csv.text(flow.to())),
                            figures.stream().map(name -> flow.figures().getOrDefault(name, Double.NaN)),
                            List.of(Csv.number(record.figure(RunRecord.UNSTABLE))));
                }));
    }

    private void writeSheets(String file, String rowName, List<String> figures, Function<RunRecord, Sheet> sheet) {
        if (!figures.isEmpty()) {
            write(
                    file,
                    header(List.of("seed", rowName), figures, List.of()),
                    rows(
                            record -> sheet.apply(record).rows().size(),
                            (record, index) -> row(
                                    grid.pointOf(record.run()),
                                    List.of(
                                            seed(record),
                                            Csv.text(sheet.apply(record).rows().get(index))),
                                    figures.stream()
                                            .map(name -> sheet.apply(record).get(index, name)),
                                    List.of())));
        }
    }

    /** The text of each run's rows. */
    private Stream<String> rows(ToIntFunction<RunRecord> count, BiFunction<RunRecord, Integer, String> row) {
        return results.records()
                .map(record -> IntStream.range(0, count.applyAsInt(record))
                        .mapToObj(index -> row.apply(record, index))
                        .collect(Collectors.joining()));
    }

    private String header(List<String> before, List<String> figures, List<String> after) {
        return cells(
                grid.keys().stream(),
                before,
                figures.stream().map(Csv::text),
                scales.keySet().stream().map(axis -> grid.keys().get(axis) + ".value"),
                after);
    }

    private String row(int point, List<String> before, Stream<Double> figures, List<String> after) {
        return cells(
                grid.levelsOf(point).stream().map(Axis.Level::text),
                before,
                figures.map(Csv::number),
                scales.entrySet().stream()
                        .map(scale -> Csv.number(scale.getValue().values().get(grid.levelOf(point, scale.getKey())))),
                after);
    }

    private static String cells(
            Stream<String> keys,
            List<String> before,
            Stream<String> figures,
            Stream<String> values,
            List<String> after) {
        return Csv.row(Stream.of(keys, before.stream(), figures, values, after.stream())
                .flatMap(cells -> cells)
                .toList());
    }

    private String seed(RunRecord record) {
        return Long.toString(grid.seedOf(record.run()));
    }

    private static List<String> remarks(Collection<String> globalKnowledge, List<String> warnings) {
        return List.of(line(String.join(" ", globalKnowledge)), line(String.join(" | ", warnings)));
    }

    private static String line(String text) {
        return Csv.text(text.replace('\n', ' '));
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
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
