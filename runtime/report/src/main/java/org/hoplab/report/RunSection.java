package org.hoplab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hoplab.engine.Stability;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Json;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.store.RunFolder;
import org.hoplab.experiment.store.RunRecord;

/** The report of one run. */
record RunSection(Page page, RunFolder.Content run) {
    private static final int MOST_FLOWS = 1000;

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
        addFigures();
        page.heading("The network over time");
        page.plots(
                "run",
                Json.object(
                        "timeline", run.timeline().value(),
                        "delivered", Digits.percent(record.figure(RunRecord.DELIVERY)),
                        "unstable", record.stability().isUnstable()));
        addFlows();
        Origin.add(page, run.provenance(), Optional.of(scenario));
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

    private void addFlows() {
        List<RunRecord.FlowRecord> flows = run.record().flows();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Flow", "From", "To", "Packets", "Delivered", "Delay ms", "p95 ms", "Goodput kbit/s"));
        for (int index = 0; index < Math.min(flows.size(), MOST_FLOWS); index++) {
            String flow = "flows." + index + ".";
            rows.add(List.of(
                    Integer.toString(index),
                    flows.get(index).from(),
                    flows.get(index).to(),
                    count(flow + "generated"),
                    Digits.percent(run.record().figure(flow + RunRecord.DELIVERY)),
                    figure(flow + RunRecord.DELAY),
                    figure(flow + "delayMs.p95"),
                    figure(flow + RunRecord.GOODPUT)));
        }
        page.heading("Flows");
        page.table("rllrrrrr", rows);
        warnIfUnstable();
        if (flows.size() > MOST_FLOWS) {
            page.note("These are the first " + Digits.count(MOST_FLOWS) + " flows; flows.csv has them all.");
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
