package org.hoplab.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.api.Parameter;
import org.hoplab.api.Settings;
import org.hoplab.api.Type;
import org.hoplab.api.energy.EnergyPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.world.MobilityPlugin;
import org.hoplab.api.world.Movement;
import org.hoplab.api.world.Topology;
import org.hoplab.api.world.TopologyPlugin;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Quantities;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;
import org.hoplab.scenario.text.Yaml;

/** Turns a scenario's text into a {@link Scenario}, or into one error that says where and why. */
public final class ScenarioReader {
    public static final long DEFAULT_SEED = 1;

    private static final Parameter<Long> DURATION =
            Parameter.of("duration", Type.TIME.positive(), "Simulated time, with the warm-up");
    private static final Parameter<Long> WARMUP =
            Parameter.of("warmup", Type.TIME, "Time before measuring starts").orElse("0s");

    static final Parameter<Boolean> FOREKNOWLEDGE = Parameter.of(
                    "foreknowledge",
                    Type.FLAG,
                    "Whether nodes know from the start that they are destinations; if not, every node announces itself")
            .orElse("true");

    /** The keys at the top of a scenario that are plain parameters. */
    public static final List<Parameter<?>> PARAMETERS = List.of(DURATION, WARMUP, FOREKNOWLEDGE, Clocks.PARAMETER);

    static final String VERSION = "version";
    public static final String SEED = "seed";
    private static final String EVENTS = "events";
    public static final String SWEEP = "sweep";
    static final String CODE = "code";
    private static final List<String> BLOCKS = Stream.concat(
                    Kind.inScenarios().stream().map(Kind::scenarioKey),
                    Stream.of(VERSION, SEED, Clocks.KEY, EVENTS, SWEEP, CODE, Attachments.KEY, "$schema"))
            .toList();
    private static final Topology NO_NODES = Topology.numbered(List.of(), List.of());

    private final Catalog catalog;
    private final InputFiles files;
    private final Consumer<String> warnings;

    /** Makes a reader that gives each distinct warning once. */
    public ScenarioReader(Catalog catalog, Consumer<String> warnings) {
        this(catalog, new InputFiles(), warnings);
    }

    /** Makes a reader that takes its files from {@code files}, and leaves there those that are new. */
    public ScenarioReader(Catalog catalog, InputFiles files, Consumer<String> warnings) {
        this.catalog = catalog;
        this.files = files;
        Set<String> given = new HashSet<>();
        this.warnings = warning -> {
            if (given.add(warning)) {
                warnings.accept(warning);
            }
        };
    }

    public Scenario read(Source source, List<Assignment> assignments) {
        return read(document(source), assignments);
    }

    /** A scenario's text, parsed and not yet checked. */
    public Mapping document(Source source) {
        Mapping root = parse(source);
        return EarlierRelease.upgraded(root.get(Attachments.KEY)
                .map(block -> parse(Attachments.of(source, block)))
                .orElse(root));
    }

    private Mapping parse(Source source) {
        Value document = Yaml.parse(files.readScenario(source, warnings));
        if (!(document instanceof Mapping root)) {
            throw document.place()
                    .error(
                            document.isEmpty()
                                    ? "the file is empty"
                                    : "not a scenario: expected keys such as duration, topology and routing");
        }
        return root;
    }

    public Scenario read(Mapping document, List<Assignment> assignments) {
        return read(Assignment.applyAll(assignments, document));
    }

    private Scenario read(Mapping root) {
        SettingsReader beforeNodes = new SettingsReader(catalog, NO_NODES, files, warnings);
        root.get(VERSION).ifPresent(version -> checkVersion(version, beforeNodes));
        Settings times = beforeNodes.read("", root, List.of(DURATION, WARMUP, FOREKNOWLEDGE), BLOCKS);
        long duration = times.get(DURATION);
        boolean isSavedSession = root.get(CODE).isPresent();
        if (times.get(WARMUP) >= duration) {
            InputException nothingMeasured = times.error(
                    WARMUP,
                    Quantities.formatTime(times.get(WARMUP)) + " leaves nothing to measure: the duration of "
                            + Quantities.formatTime(duration) + " includes it");
            // A session that was saved in its warm-up had measured nothing either.
            if (!isSavedSession) {
                throw nothingMeasured;
            }
            warnings.accept(nothingMeasured.getMessage());
        }
        long seed = root.get(SEED).map(ScenarioReader::seed).orElse(DEFAULT_SEED);

        List<Choice<?>> origins = new ArrayList<>();
        Movement movement = movement(root, new ChoiceReader(catalog, beforeNodes), seed, origins);
        Topology topology = movement.topology();

        Stream.of(Kind.CHANNEL, Kind.MAC, Kind.ROUTING).forEach(kind -> requireNonNull(required(root, kind)));
        ActionReader actions = new ActionReader(catalog, topology, seed, files, warnings);
        Setup setup = actions.firstSetup(root);
        List<Event> events = events(root, actions, setup, duration, topology);
        root.get(CODE).ifPresent(code -> checkCode(code, origins));
        root.get(SWEEP).ifPresent(sweep -> requireNonNull(checkSweep(sweep)));
        SettingsReader withNodes = new SettingsReader(catalog, topology, files, warnings);
        Clocks clocks = Clocks.read(root.get(Clocks.KEY), withNodes, topology, seed);
        root.get(Kind.ENERGY.key()).ifPresent(block -> origins.add(energy(block, withNodes)));
        Scenario scenario = metered(new Scenario(
                duration, times.get(WARMUP), seed, movement, clocks, times.get(FOREKNOWLEDGE), origins, setup, events));
        if (!isSavedSession) {
            IdleFlows.in(scenario).ifPresent(warnings);
            OwnEstimators.warnOfUnread(scenario);
        }
        return scenario;
    }

    private Choice<EnergyPlugin> energy(Value block, SettingsReader settings) {
        Choice<EnergyPlugin> model =
                new ChoiceReader(catalog, settings).read(EnergyPlugin.class, Kind.ENERGY.key(), block);
        model.ask(() -> model.plugin().configure(model.settings()));
        return model;
    }

    private static Scenario metered(Scenario scenario) {
        if (scenario.energy().isPresent()) {
            scenario.choices().stream()
                    .filter(choice -> choice.kind() == Kind.MAC)
                    .forEach(mac -> scenario.checkMetered(mac.as(MacPlugin.class)));
        }
        return scenario;
    }

    /** Makes the nodes and their movement, and adds the plugins that did so to {@code origins}. */
    private Movement movement(Mapping root, ChoiceReader choices, long seed, List<Choice<?>> origins) {
        Optional<Value> mobility = root.get(Kind.MOBILITY.key());
        Optional<Topology> topology = Optional.empty();
        if (mobility.isEmpty() || root.get(Kind.TOPOLOGY.key()).isPresent()) {
            Choice<TopologyPlugin> placer =
                    choices.read(TopologyPlugin.class, Kind.TOPOLOGY.key(), required(root, Kind.TOPOLOGY));
            origins.add(placer);
            topology = Optional.of(placer.ask(() -> placer.plugin()
                    .create(
                            placer.settings(),
                            Streams.of(seed, placer.kind().key()),
                            nodes -> isConnected(root, nodes, seed))));
            checkSize(topology.get(), placer.place());
        }
        if (mobility.isEmpty()) {
            return Movement.none(topology.orElseThrow());
        }
        Choice<MobilityPlugin> mover = choices.read(MobilityPlugin.class, Kind.MOBILITY.key(), mobility.get());
        origins.add(mover);
        Optional<Topology> placed = topology;
        Movement movement = mover.ask(() -> mover.plugin()
                .create(mover.settings(), placed, Streams.of(seed, mover.kind().key())));
        checkSize(movement.topology(), mover.place());
        return movement;
    }

    /** Tries nodes under the scenario's channel and MAC. */
    private boolean isConnected(Mapping root, Topology nodes, long seed) {
        Stream.of(Kind.CHANNEL, Kind.MAC, Kind.ROUTING).forEach(kind -> requireNonNull(required(root, kind)));
        Setup idle = new ActionReader(catalog, nodes, seed, files, warnings)
                .firstSetup(root.without(Kind.TRAFFIC.key()).without(Kind.OBSERVER.scenarioKey()));
        Clocks clocks = Clocks.read(Optional.empty(), new SettingsReader(catalog, nodes, files, warnings), nodes, seed);
        return catalog.isConnected(
                new Scenario(1, 0, seed, Movement.none(nodes), clocks, true, List.of(), idle, List.of()));
    }

    private static void checkSize(Topology topology, Place place) {
        if (topology.size() == 0 || topology.size() > Topology.MAX_NODES) {
            throw place.error(
                    "the network has " + topology.size() + " nodes; it must have from 1 to " + Topology.MAX_NODES);
        }
    }

    private static void checkVersion(Value version, SettingsReader reader) {
        if (!reader.value(VERSION, version, Type.COUNT.atLeast(1)).value().equals(Scenario.FORMAT)) {
            throw version.place()
                    .error("version " + version.found() + " is newer than this Hoplab, which reads version "
                            + Scenario.FORMAT);
        }
    }

    public static long seed(Value value) {
        try {
            return Long.parseLong(value instanceof Scalar scalar ? scalar.text() : "");
        } catch (NumberFormatException e) {
            throw value.place().error("seed: expected a whole number of at most 18 digits, found " + value.found());
        }
    }

    private Value required(Mapping root, Kind kind) {
        return root.get(kind.key())
                .orElseThrow(() -> root.place()
                        .error("the key '" + kind.key() + "' is missing; choose from "
                                + String.join(", ", ChoiceReader.names(catalog.plugins(kind)))));
    }

    /** A saved session has the hash of each plugin that it ran with. */
    private void checkCode(Value block, List<Choice<?>> origins) {
        if (!(block instanceof Mapping hashes)) {
            throw block.place().error(CODE + ": expected plugins with their hashes, found " + block.found());
        }
        for (Value.Field plugin : hashes.fields()) {
            if (plugin.key().startsWith(Kind.FORMAT.key() + "/")
                    && origins.stream()
                            .flatMap(Choice::withParts)
                            .noneMatch(used -> used.id().equals(plugin.key()))) {
                warnings.accept(plugin.place() + ": " + plugin.key()
                        + " read a file when this was saved and does not now, so the run may differ");
            }
            catalog.codeOf(plugin.key())
                    .filter(code -> !(plugin.value() instanceof Scalar saved
                            && saved.text().equals(code.hash())))
                    .ifPresent(code -> warnings.accept(plugin.place() + ": the code of " + plugin.key()
                            + " has changed since this was saved, so the run may differ"));
        }
    }

    private List<Event> events(Mapping root, ActionReader actions, Setup first, long duration, Topology topology) {
        List<Event> events = new ArrayList<>();
        for (Value item : root.get(EVENTS).map(Value::asList).orElse(List.of())) {
            Event event = actions.event(EVENTS + "." + events.size(), item);
            if (event.at() > duration) {
                warnings.accept(
                        item.place() + ": the run ends before the event at " + Quantities.formatTime(event.at()));
            }
            events.add(event);
        }
        events.addAll(
                0,
                topology.switches().stream()
                        .map(order -> Outage.traced(order, topology))
                        .toList());
        events.sort(Comparator.comparingLong(Event::at));
        Setup setup = first;
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i).action() instanceof Change change) {
                Change.Outcome outcome = change.applyTo(setup);
                setup = outcome.setup();
                events.set(i, new Event(events.get(i).at(), outcome.done()));
            }
        }
        return events;
    }

    /** A single run ignores the sweep, but a mistake in its outline should show now. */
    public static Mapping checkSweep(Value sweep) {
        if (!(sweep instanceof Mapping block)) {
            throw sweep.place().error("sweep: expected dotted keys with lists of values, found " + sweep.found());
        }
        List<String> roots = Stream.concat(
                        Stream.of(DURATION.name(), WARMUP.name(), FOREKNOWLEDGE.name(), "seeds"), BLOCKS.stream())
                .toList();
        for (Value.Field field : block.fields()) {
            String first = field.key().split("\\.", -1)[0];
            if (!roots.contains(first)) {
                throw field.place().error("sweep: " + Spelling.unknown("key", first, roots));
            }
        }
        return block;
    }
}
