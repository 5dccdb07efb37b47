package org.hoplab.scenario;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hoplab.api.Parameter;
import org.hoplab.api.Plugin;
import org.hoplab.api.Type;
import org.hoplab.api.link.ChannelPlugin;
import org.hoplab.api.link.MacPlugin;
import org.hoplab.api.routing.EstimatorPlugin;
import org.hoplab.api.routing.Metric;
import org.hoplab.api.routing.RoutingPlugin;
import org.hoplab.api.world.Topology;
import org.hoplab.scenario.text.Place;
import org.hoplab.scenario.text.Source;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.scenario.text.Value;
import org.hoplab.scenario.text.Value.Mapping;
import org.hoplab.scenario.text.Value.Scalar;
import org.hoplab.scenario.text.Yaml;

/** Reads a run's layers, and the events and shell commands that change them. */
public final class ActionReader {
    private static final String SWAP = "swap";
    private static final List<String> ACTIONS = List.of(SWAP, Outage.FAIL, Outage.RECOVER);

    /** The keys of the kinds that can be swapped. */
    public static final List<String> LAYERS = Stream.of(Kind.CHANNEL, Kind.MAC, Kind.ESTIMATOR, Kind.ROUTING)
            .map(Kind::key)
            .toList();

    private static final Parameter<Long> AT = Parameter.of("at", Type.TIME, "When it happens");

    private final Topology topology;
    private final SettingsReader settings;
    private final ChoiceReader choices;

    public ActionReader(Catalog catalog, Topology topology, Consumer<String> warnings) {
        this(catalog, topology, new InputFiles(), warnings);
    }

    ActionReader(Catalog catalog, Topology topology, InputFiles files, Consumer<String> warnings) {
        this.topology = topology;
        settings = new SettingsReader(topology, files, warnings);
        choices = new ChoiceReader(catalog, settings);
    }

    /** Reads the shell's {@code swap KIND NAME [KEY=VALUE]...}. The name may be a whole block. */
    public Swap swap(String kind, String name, List<String> assignments) {
        Value block = Yaml.parse(SWAP, name);
        if (!LAYERS.contains(kind)) {
            throw block.place().error(Spelling.unknown("kind of plugin to swap", kind, LAYERS));
        }
        for (String assignment : assignments) {
            block = Assignment.parse(SWAP, assignment).applyTo(block);
        }
        return swap("", Mapping.empty(block.place()).with(kind, block));
    }

    /** Reads the shell's {@code fail NODE...} or {@code recover NODE...}. */
    public Outage outage(boolean fails, List<String> names) {
        Place place = new Place(Source.typed(fails ? Outage.FAIL : Outage.RECOVER, ""), 0);
        List<Value> nodes =
                names.stream().<Value>map(name -> new Scalar(name, place)).toList();
        return outage(fails, "NODE", nodes.size() == 1 ? nodes.get(0) : new Value.Sequence(nodes, place));
    }

    private Outage outage(boolean fails, String key, Value nodes) {
        BlockSettings.Entry entry = settings.value(key, nodes, Type.NODES);
        return new Outage(
                fails,
                ((List<?>) entry.value()).stream().map(Integer.class::cast).toList(),
                entry.description());
    }

    /** The layers that a scenario starts with; it has a channel, a MAC and a routing. */
    Layers layers(Mapping scenario) {
        Swap chosen = swap("", scenario);
        Place place = scenario.get(Kind.ESTIMATOR.key())
                .or(() -> scenario.get(Kind.ROUTING.key()))
                .orElseThrow()
                .place();
        return new Layers(
                        chosen.channel().orElseThrow(),
                        chosen.mac().orElseThrow(),
                        chosen.estimators().orElseGet(chosen.defaultEstimators()),
                        chosen.routing().orElseThrow())
                .checked(place);
    }

    Event event(String key, Value value) {
        if (!(value instanceof Mapping block)) {
            throw value.place()
                    .error(key + ": expected an event such as {at: 10s, swap: {routing: NAME}}, found "
                            + value.found());
        }
        long at = settings.read(key, block, List.of(AT), ACTIONS).get(AT);
        List<Value.Field> actions = block.without(AT.name()).fields();
        if (actions.size() != 1) {
            throw block.place().error(key + ": an event does exactly one of: " + String.join(", ", ACTIONS));
        }
        Value what = actions.get(0).value();
        String action = actions.get(0).key();
        String whatKey = key + "." + action;
        if (!action.equals(SWAP)) {
            return new Event(at, outage(action.equals(Outage.FAIL), whatKey, what));
        }
        if (!(what instanceof Mapping layers) || layers.fields().isEmpty()) {
            throw what.place().error(whatKey + ": expected a block such as {routing: NAME}, found " + what.found());
        }
        layers.allowOnly(LAYERS, whatKey + ": ");
        return new Event(at, swap(whatKey, layers));
    }

    /** Each plugin is configured once here, for the errors that only it can find. */
    private Swap swap(String key, Mapping block) {
        Optional<Choice<ChannelPlugin>> channel = layer(ChannelPlugin.class, key, block);
        channel.ifPresent(choice -> requireNonNull(choice.plugin().configure(choice.settings(), topology)));
        Optional<Choice<MacPlugin>> mac = layer(MacPlugin.class, key, block);
        mac.ifPresent(choice -> requireNonNull(choice.plugin().configure(choice.settings())));
        Optional<List<Choice<EstimatorPlugin>>> estimators =
                block.get(Kind.ESTIMATOR.key()).map(value -> estimators(key, value));
        Optional<Choice<RoutingPlugin>> routing = layer(RoutingPlugin.class, key, block);
        routing.ifPresent(choice -> requireNonNull(choice.plugin().configure(choice.settings())));
        return new Swap(
                channel,
                mac,
                estimators,
                routing,
                () -> routing.map(this::defaultEstimators).orElse(List.of()),
                block.place());
    }

    private <P extends Plugin> Optional<Choice<P>> layer(Class<P> contract, String key, Mapping block) {
        String kind = Kind.of(contract).key();
        return block.get(kind).map(value -> choices.read(contract, SettingsReader.dotted(key, kind), value));
    }

    private List<Choice<EstimatorPlugin>> estimators(String key, Value value) {
        List<Choice<EstimatorPlugin>> estimators =
                choices.readAll(EstimatorPlugin.class, SettingsReader.dotted(key, Kind.ESTIMATOR.key()), value);
        estimators.forEach(choice -> requireNonNull(choice.plugin().configure(choice.settings())));
        Set<Metric> provided = new HashSet<>();
        for (Choice<EstimatorPlugin> choice : estimators) {
            if (!choice.plugin().provides().isEmpty()
                    && !provided.addAll(choice.plugin().provides())) {
                choice.settings()
                        .warn(choice.place() + ": the estimator "
                                + choice.plugin().name()
                                + " is never asked, since those before it provide all that it does");
            }
        }
        return estimators;
    }

    private List<Choice<EstimatorPlugin>> defaultEstimators(Choice<RoutingPlugin> routing) {
        List<Value> names = routing.plugin().defaultEstimators().stream()
                .<Value>map(name -> new Scalar(name, routing.place()))
                .toList();
        return estimators("", new Value.Sequence(names, routing.place()));
    }
}
