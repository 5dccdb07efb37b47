package org.hoplab.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.stats.Estimate;
import org.hoplab.experiment.store.Figures;
import org.hoplab.experiment.store.PointSummary;
import org.hoplab.experiment.store.RunRecord;
import org.hoplab.experiment.store.SweepResults;

/** Means with their intervals, to paste into a paper. What a reader must know of a row is in a note under the table. */
public final class PaperTable {
    private static final List<String> USUAL_FIGURES =
            List.of(RunRecord.DELIVERY, RunRecord.DELAY, RunRecord.GOODPUT, "airtime.controlShare");

    private final Selection selection;
    private final SweepResults results;
    private final List<Integer> axes;
    private final List<String> figures;
    private final Markup markup;

    /** The letter of each note. */
    private final Map<String, String> notes = new LinkedHashMap<>();

    /** Without figures, it has the usual ones and those of the observers. */
    public PaperTable(Selection selection, List<String> figures, Markup markup) {
        this.selection = selection;
        this.markup = markup;
        results = selection.results();
        axes = selection.variedAxes().isEmpty()
                ? IntStream.range(0, selection.grid().axes().size()).boxed().toList()
                : selection.variedAxes();
        figures.forEach(selection::requireFigure);
        this.figures = !figures.isEmpty()
                ? figures
                : Stream.concat(
                                USUAL_FIGURES.stream(),
                                results.figureNames().stream().filter(name -> name.startsWith(Figures.OBSERVERS)))
                        .toList();
    }

    public String text() {
        Map<Integer, PointSummary> summaries = new LinkedHashMap<>();
        results.points().forEach(point -> summaries.put(point, results.summary(point)));
        int runs =
                summaries.values().stream().mapToInt(PointSummary::runs).max().orElse(0);
        List<List<String>> rows = new ArrayList<>();
        summaries.forEach((point, summary) -> rows.add(row(point, summary, runs)));
        List<String> header = Stream.concat(
                        axes.stream().map(selection.grid().keys()::get).map(Words::ofKey),
                        figures.stream().map(Words::ofFigure))
                .toList();
        List<String> below = new ArrayList<>(List.of(markup.text(
                runs > 1 ? "Means of " + Digits.count(runs, "run") + " with their 95% intervals." : "One run each.")));
        notes.forEach((note, letter) -> below.add(markup.raised(letter) + " " + markup.text(note)));
        return markup.table(axes.size(), header, rows, below);
    }

    private List<String> row(int point, PointSummary summary, int usualRuns) {
        List<String> cells = new ArrayList<>();
        axes.forEach(axis ->
                cells.add(markup.text(selection.name(axis, selection.grid().levelOf(point, axis)))));
        for (String figure : figures) {
            Estimate mean = results.mean(point, figure).times(Words.factor(figure));
            List<String> remarks = new ArrayList<>();
            if (Figures.isDelay(figure) && summary.unstable() > 0) {
                remarks.add("Unstable in " + (summary.unstable() == summary.runs() ? "all" : "some")
                        + " runs: this delay depends on their length or on the queues' limit.");
            }
            if (mean.size() > 0 && mean.size() < summary.runs()) {
                remarks.add("Defined in only " + Digits.count(mean.size(), "run") + ".");
            }
            cells.add(markup.number(mean.text()) + marks(remarks));
        }
        List<String> remarks = new ArrayList<>();
        summary.globalKnowledge()
                .filter(plugins -> !plugins.isEmpty())
                .ifPresent(plugins -> remarks.add("With global knowledge (" + String.join(", ", plugins) + ")."));
        if (summary.globalKnowledge().isEmpty() && summary.runs() > 0) {
            remarks.add("Global knowledge was not recorded.");
        }
        if (summary.runs() < usualRuns) {
            remarks.add("Of " + Digits.count(summary.runs(), "run") + ".");
        }
        int named = Math.max(0, axes.indexOf(selection.grid().routingAxis().orElse(-1)));
        cells.set(named, cells.get(named) + marks(remarks));
        return cells;
    }

    private String marks(List<String> remarks) {
        return remarks.isEmpty()
                ? ""
                : markup.raised(remarks.stream()
                        .map(note -> notes.computeIfAbsent(note, first -> letter(notes.size())))
                        .collect(Collectors.joining(",")));
    }

    /** After z come aa, bb and so on. */
    private static String letter(int number) {
        return Character.toString('a' + number % 26).repeat(1 + number / 26);
    }
}
