package org.hoplab.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.InputFiles;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;

/** Makes plans from requests. A plan's points are not yet checked: see {@link Plan#plugins}. */
public final class Planner {
    private static final String SEEDS_TO_COMPARE = "5";

    private final Installation installation;
    private final Said warnings;
    private final boolean updates;

    /** Makes a planner whose plans give each warning once, however many runs have cause. */
    public Planner(Installation installation, Consumer<String> warnings) {
        this(installation, new Said(warnings), false);
    }

    private Planner(Installation installation, Said warnings, boolean updates) {
        this.installation = installation;
        this.warnings = warnings;
        this.updates = updates;
    }

    /** One whose plans {@linkplain Plan#updates update} their folders. */
    public Planner updating() {
        return new Planner(installation, warnings, true);
    }

    /** The one run that {@code run} makes. */
    public Plan single(Request request) {
        InputFiles files = new InputFiles();
        Mapping document =
                Assignment.applyAll(request.assignments(), reader(files).document(request.scenario()));
        return plan(request, files, document, new SweepBlock(List.of(), List.of(seedOf(document))), List.of());
    }

    public Plan sweep(Request request) {
        return sweep(request, new InputFiles());
    }

    /** The plan with these files in place of those on disk. */
    public Plan sweep(Request request, InputFiles files) {
        Mapping written = reader(files).document(request.scenario());
        List<Assignment> settings = request.assignments();
        if (request.protocols().isPresent()) {
            Mapping document = Assignment.applyAll(settings, written);
            Mapping block = comparison(document, request.protocols().get());
            return plan(request, files, document, SweepBlock.read(block, seedOf(document)), List.of());
        }
        Mapping block = requiredBlock(
                Assignment.applyAll(settings.stream().filter(Planner::setsSweep).toList(), written));
        List<Assignment> before = new ArrayList<>();
        List<Assignment> pins = new ArrayList<>();
        List<Assignment> after = new ArrayList<>();
        for (Assignment setting : settings) {
            if (block.without(SweepBlock.SEEDS).get(setting.key()).isPresent()) {
                pins.add(pin(setting));
            } else if (block.fields().stream().anyMatch(field -> SweepBlock.isInside(setting.key(), field.key()))) {
                // It must outlast the swept value around it.
                after.add(setting);
            } else {
                before.add(setting);
            }
        }
        Mapping document = Assignment.applyAll(pins, Assignment.applyAll(before, written));
        return plan(request, files, document, SweepBlock.read(requiredBlock(document), seedOf(document)), after);
    }

    private static Mapping requiredBlock(Mapping document) {
        return blockOf(document)
                .orElseThrow(() -> document.place()
                        .error("there is no sweep block; add one, or repeat the scenario with --seeds 10"));
    }

    private static boolean setsSweep(Assignment setting) {
        return setting.key().equals(ScenarioReader.SWEEP) || SweepBlock.isInside(setting.key(), ScenarioReader.SWEEP);
    }

    /** Setting a swept key leaves it that one value. */
    private static Assignment pin(Assignment setting) {
        return new Assignment(
                ScenarioReader.SWEEP + "." + setting.key(),
                new Value.Sequence(List.of(setting.value()), setting.value().place()));
    }

    private Mapping comparison(Mapping document, String protocols) {
        boolean swapsRouting = document.get("events").map(Value::asList).orElse(List.of()).stream()
                .anyMatch(event -> event instanceof Mapping keys
                        && keys.get("swap").orElse(keys) instanceof Mapping layers
                        && layers.get(Kind.ROUTING.key()).isPresent());
        if (swapsRouting) {
            warnings.accept("an event swaps the routing, whichever a run starts with; --set events=[] takes it out");
        }
        Value seeds = blockOf(document)
                .flatMap(block -> block.get(SweepBlock.SEEDS))
                .orElse(new Scalar(SEEDS_TO_COMPARE, document.place()));
        return Mapping.empty(document.place())
                .with(Kind.ROUTING.key(), Protocols.read(protocols, document, installation, warnings))
                .with(SweepBlock.SEEDS, seeds);
    }

    private static Optional<Mapping> blockOf(Mapping document) {
        return document.get(ScenarioReader.SWEEP).map(ScenarioReader::checkSweep);
    }

    private static long seedOf(Mapping document) {
        return document.get(ScenarioReader.SEED).map(ScenarioReader::seed).orElse(ScenarioReader.DEFAULT_SEED);
    }

    private Plan plan(Request request, InputFiles files, Mapping document, SweepBlock block, List<Assignment> after) {
        return new Plan(request, installation, files, block, warnings, updates, (point, listener) -> {
            Mapping changed = Assignment.applyAll(point, document);
            return new ScenarioReader(installation, files, listener).read(changed, after);
        });
    }

    private ScenarioReader reader(InputFiles files) {
        return new ScenarioReader(installation, files, warnings);
    }
}
