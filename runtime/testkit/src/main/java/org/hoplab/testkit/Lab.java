package org.hoplab.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.api.command.CommandPlugin;
import org.hoplab.api.command.Output;
import org.hoplab.engine.CommandCall;
import org.hoplab.engine.Connectivity;
import org.hoplab.engine.Result;
import org.hoplab.engine.Simulation;
import org.hoplab.scenario.Assignment;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.Scenario;
import org.hoplab.scenario.ScenarioReader;
import org.hoplab.scenario.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A set of plugins to run scenarios with.
 *
 * <pre>{@code
 * Result result = Lab.fromClassPath().run(Path.of("grid.yaml"), "routing=mine");
 * }</pre>
 */
public final class Lab implements Catalog {
    private static final Pattern COMPONENT = Pattern.compile("OSGI-INF/([^,]+)\\.xml");

    private final List<Plugin> plugins;
    private final List<String> warnings = new ArrayList<>();

    private Lab(List<Plugin> plugins) {
        this.plugins = plugins;
    }

    public static Lab with(Plugin... plugins) {
        return new Lab(List.of(plugins));
    }

    /** A lab with every plugin whose bundle is on the class path. */
    public static Lab fromClassPath() {
        List<Plugin> plugins = new ArrayList<>();
        ClassLoader loader = Lab.class.getClassLoader();
        try {
            for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
                for (String component : components(manifest)) {
                    Class<?> type = loader.loadClass(component);
                    if (Plugin.class.isAssignableFrom(type)) {
                        plugins.add((Plugin) type.getConstructor().newInstance());
                    }
                }
            }
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the plugins on the class path", e);
        }
        return new Lab(plugins);
    }

    /** The classes of a bundle's components, which bnd names their descriptions after. */
    private static List<String> components(URL manifest) throws IOException {
        try (InputStream in = manifest.openStream()) {
            Attributes headers = new Manifest(in).getMainAttributes();
            boolean usesApi = Objects.toString(headers.getValue("Provide-Capability"), "")
                    .contains(Plugin.class.getPackageName());
            return usesApi
                    ? COMPONENT
                            .matcher(Objects.toString(headers.getValue("Service-Component"), ""))
                            .results()
                            .map(match -> match.group(1))
                            .toList()
                    : List.of();
        }
    }

    /** A lab with these plugins too. */
    public Lab and(Plugin... more) {
        return new Lab(Stream.concat(plugins.stream(), Stream.of(more)).toList());
    }

    /** Reads a scenario file; each assignment is a {@code KEY=VALUE} as for {@code --set}. */
    public Scenario read(Path file, String... assignments) {
        return read(Source.file(file.toString()), assignments);
    }

    /** Reads a scenario's text, which errors call {@code scenario}. */
    public Scenario read(String text, String... assignments) {
        return read(Source.typed("scenario", text), assignments);
    }

    private Scenario read(Source source, String... assignments) {
        return new ScenarioReader(this, warnings::add)
                .read(
                        source,
                        Stream.of(assignments)
                                .map(text -> Assignment.parse("--set " + text, text))
                                .toList());
    }

    public Result run(Path file, String... assignments) {
        return finish(read(file, assignments)).result();
    }

    public Result run(String text, String... assignments) {
        return finish(read(text, assignments)).result();
    }

    /**
     * Calls a command as the shell would.
     *
     * @param options by their names without the dashes; the value of a flag is ignored
     * @param session what is loaded in the shell, or null for nothing
     */
    public Output command(
            String name, List<String> operands, Map<String, String> options, @Nullable Simulation session) {
        CommandPlugin command = (CommandPlugin) named(Kind.COMMAND, name).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the lab has no command '" + name + "'"));
        Map<String, List<String>> typed = new TreeMap<>();
        options.forEach((option, value) -> typed.put(option, List.of(value)));
        return new CommandCall(command, operands, typed, List.of(), new LabCaller(this, session, warnings::add)).run();
    }

    /** A simulation that has been run for its scenario's duration. */
    public static Simulation finish(Scenario scenario) {
        Simulation simulation = new Simulation(scenario);
        simulation.advanceTo(scenario.duration());
        return simulation;
    }

    /** All that users would have been warned of so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public List<Plugin> plugins(Kind kind) {
        return plugins.stream()
                .filter(kind.contract()::isInstance)
                .sorted(Comparator.comparing(Plugin::name))
                .toList();
    }

    @Override
    public boolean isConnected(Scenario scenario) {
        return Connectivity.holdsIn(scenario);
    }

    @Override
    public Code codeOf(Plugin plugin) {
        return new Code("test", plugin.getClass().getName());
    }
}
