package org.hoplab.experiment.reproduce;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.experiment.Experiment;
import org.hoplab.api.experiment.Paper;
import org.hoplab.api.experiment.Study;
import org.hoplab.engine.Simulation;
import org.hoplab.experiment.format.Digits;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.Tree;
import org.hoplab.experiment.plan.Plan;
import org.hoplab.experiment.plan.Planner;
import org.hoplab.experiment.plan.Request;
import org.hoplab.experiment.store.FolderKind;
import org.hoplab.experiment.store.FolderLock;
import org.hoplab.experiment.store.ResultFolder;
import org.hoplab.experiment.store.RunFolder;
import org.hoplab.experiment.store.SweepResults;
import org.hoplab.experiment.sweep.Monitor;
import org.hoplab.experiment.sweep.Runner;
import org.hoplab.experiment.sweep.Sweep;
import org.hoplab.experiment.trace.Timeline;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.Spelling;

/** A paper's study, checked and ready to run. */
public final class Reproduction {
    private final Paper paper;
    private final boolean quick;
    private final Study study;
    private final Map<String, Plan> sweeps = new LinkedHashMap<>();
    private final Map<String, Plan> examples = new LinkedHashMap<>();

    /** Finds a mistake in any scenario, or in a point that a claim or chart names, before anything is run. */
    public Reproduction(Paper paper, boolean quick, Function<String, Source> scenarios, Planner planner) {
        this.paper = paper;
        this.quick = quick;
        study = paper.study(quick);
        Function<Experiment, Request> request = each -> Request.of(scenarios.apply(each.scenario()), each.settings());
        study.sweeps().forEach(each -> add(sweeps, each, planner.sweep(request.apply(each))));
        study.examples().forEach(each -> add(examples, each, planner.single(request.apply(each))));
        Points.of(study).forEach(point -> {
            Plan plan = sweeps.get(point.experiment());
            if (plan == null) {
                throw new InputException(
                        paper.name() + ": " + Spelling.unknown("sweep", point.experiment(), sweeps.keySet()));
            }
            Points.find(point, plan.grid());
        });
    }

    private void add(Map<String, Plan> plans, Experiment experiment, Plan plan) {
        if (sweeps.containsKey(experiment.name()) || examples.containsKey(experiment.name())) {
            throw new InputException(paper.name() + ": two experiments are named " + experiment.name());
        }
        plan.plugins();
        plans.put(experiment.name(), plan);
    }

    /** Runs what the folder lacks, each experiment in a folder of its own. Empty if it was cancelled. */
    public Optional<Findings> run(Path folder, Runner runner, Monitor monitor) {
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            claim(folder);
            for (Map.Entry<String, Plan> sweep : sweeps.entrySet()) {
                monitor.note(sweep.getKey() + ": "
                        + Digits.count(sweep.getValue().grid().runs(), "run"));
                if (!Sweep.run(sweep.getValue(), folder.resolve(sweep.getKey()), runner, monitor)) {
                    return Optional.empty();
                }
            }
            for (Map.Entry<String, Plan> example : examples.entrySet()) {
                if (monitor.isCancelled()) {
                    return Optional.empty();
                }
                monitor.note(example.getKey() + ": 1 run");
                runExample(example.getValue(), folder.resolve(example.getKey()));
            }
            return Optional.of(write(folder, evaluate(folder)));
        }
    }

    private void claim(Path folder) {
        Optional<FolderKind> kind = FolderKind.of(folder);
        if (kind.isEmpty()) {
            write(folder, List.of());
        } else if (kind.get() != FolderKind.REPRODUCTION) {
            throw ResultFolder.refusal(folder, "it holds a " + Tree.word(kind.get()));
        }
        Findings earlier = Findings.read(folder);
        if (!earlier.paper().equals(paper.name()) || earlier.quick() != quick) {
            throw ResultFolder.refusal(
                    folder,
                    "it was made by reproduce " + earlier.paper() + (earlier.quick() ? " --quick" : " in full"));
        }
    }

    private static void runExample(Plan plan, Path folder) {
        try (RunFolder out = new RunFolder(folder, plan)) {
            if (!RunFolder.isFinished(folder)) {
                Simulation simulation = new Simulation(plan.scenario(0));
                Timeline timeline = new Timeline(simulation);
                timeline.advanceTo(simulation.scenario().duration());
                out.write(simulation.result(), Optional.of(simulation.routes()), timeline.document());
            }
        }
    }

    /** Writes the numbers of the charts, and judges the claims. */
    private List<Finding> evaluate(Path folder) {
        Map<String, SweepResults> results = new HashMap<>();
        try {
            sweeps.keySet().forEach(name -> results.put(name, SweepResults.read(folder.resolve(name))));
            Meter meter = new Meter(results);
            Plot.write(
                    folder,
                    study.charts().stream().map(chart -> Plot.of(chart, meter)).toList());
            return study.claims().stream().map(new Judge(meter)::judge).toList();
        } finally {
            results.values().forEach(SweepResults::close);
        }
    }

    /** The runs that have failed in a folder that this has run in. */
    public long failures(Path folder) {
        long failures = 0;
        for (String name : sweeps.keySet()) {
            try (SweepResults results = SweepResults.read(folder.resolve(name))) {
                failures += results.failures().count();
            }
        }
        return failures;
    }

    private Findings write(Path folder, List<Finding> claims) {
        List<Findings.Part> parts = Stream.concat(study.sweeps().stream(), study.examples().stream())
                .map(each -> new Findings.Part(each.name(), each.summary()))
                .toList();
        Findings findings = new Findings(paper.name(), paper.title(), quick, parts, claims);
        Disk.replace(folder.resolve(FolderKind.CLAIMS), findings.json() + "\n");
        return findings;
    }
}
