package org.hoplab.report;

import java.util.ArrayList;
import java.util.List;
import org.hoplab.engine.Stability;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.store.Figures;
import org.hoplab.experiment.store.RunFolder;
import org.hoplab.experiment.store.RunRecord;

/** The report of one run. */
record RunSection(Page page, RunFolder.Content run) {
    void add() {
        RunRecord record = run.record();
        Tree scenario = run.result().get("provenance").get("scenario");
        page.paragraph(scenario.get("routing").get("type").text() + " over "
                + scenario.get("mac").get("type").text() + " and "
                + scenario.get("channel").get("type").text() + ": " + count("nodes") + " nodes, "
                + scenario.get("duration").text()
                + " (measured from " + scenario.get("warmup").text() + "), seed "
                + run.result().get("seed").whole()
                + ", fingerprint " + record.fingerprint() + ".");
        record.globalKnowledge()
                .filter(plugins -> !plugins.isEmpty())
                .ifPresent(plugins -> page.paragraph(
                        "Global knowledge, which costs no airtime: " + String.join(", ", plugins) + "."));
        addFigures();
        page.heading("The network over time");
        page.plots(
                "run",
                Json.object(
                        "timeline", run.timeline().value(),
                        "delivered", Digits.percent(record.figure(RunRecord.DELIVERY)),
                        "unstable", record.stability().isUnstable()));
    }

    private void addFigures() {
        RunRecord record = run.record();
        page.table(
                "rrrrrrrrl",
                List.of(
                        List.of(
                                "Packets",
                                "Delivered",
                                "Delay ms",
                                "p95 ms",
                                "Goodput kbit/s",
                                "Hops",
                                "In flight",
                                "Dropped",
                                ""),
                        List.of(
                                count(RunRecord.GENERATED),
                                Digits.percent(record.figure(RunRecord.DELIVERY)),
                                figure(RunRecord.DELAY),
                                figure("delayMs.p95"),
                                figure(RunRecord.GOODPUT),
                                figure("hops.mean"),
                                count("packets.inFlight"),
                                count(RunRecord.DROPPED),
                                Digits.counts(record.losses()))));
        warnIfUnstable();
    }

    /** Those of observers and other plugins. */
    void addFurtherFigures() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Figure", "Name in the tables", "Value")));
        run.record().figures().keySet().stream()
                .filter(name ->
                        Figures.isAdded(name) && Double.isFinite(run.record().figure(name)))
                .forEach(name -> rows.add(List.of(Words.ofPlainFigure(name), name, figure(name))));
        if (rows.size() > 1) {
            page.heading("Further figures");
            page.table("llr", rows);
        }
    }

    private void warnIfUnstable() {
        Stability stability = run.record().stability();
        if (stability.isUnstable()) {
            page.warning("This run is unstable: " + stability.explanation() + ".");
        }
    }

    private String count(String name) {
        return Digits.count((long) run.record().figure(name));
    }

    private String figure(String name) {
        return Digits.figure(run.record().figure(name));
    }
}
