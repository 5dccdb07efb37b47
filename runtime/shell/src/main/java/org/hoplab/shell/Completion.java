package org.hoplab.shell;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.hoplab.api.Plugin;
import org.hoplab.api.Type;
import org.hoplab.engine.CommandCall;
import org.hoplab.scenario.ActionReader;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Choice;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.TypeNames;
import org.hoplab.shell.command.Command;
import org.hoplab.shell.command.Usage;
import org.hoplab.shell.command.Workbench;
import org.hoplab.shell.live.PluginProject;
import org.hoplab.shell.osgi.BundledScenarios;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, and the options, scenarios, plugins, parameters and nodes that they take. */
record Completion(CommandSession session, Catalog catalog, BundledScenarios scenarios, Supplier<List<Command>> commands)
        implements Completer {
    private static final Pattern PATH = Pattern.compile("SCENARIO|FILE|DIR|SCRIPT");

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words()
                .subList(0, Math.max(0, Math.min(line.wordIndex(), line.words().size())));
        boolean isOption = !before.isEmpty() && line.word().startsWith("-");
        (isOption ? options(before.get(0)) : words(before))
                .forEach(
                        word -> candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("="))));
        if (!isOption && PATH.matcher(expected(before)).find()) {
            new Completers.FileNameCompleter().complete(reader, line, candidates);
        }
    }

    /** What the command's synopsis calls the next word; empty if it takes none. */
    private String expected(List<String> before) {
        return usages().filter(usage -> !before.isEmpty() && usage.name().equals(before.get(0)))
                .map(usage -> usage.after(before.subList(1, before.size())))
                .findFirst()
                .orElse("");
    }

    private Stream<Usage> usages() {
        return commands.get().stream().map(Command::usage);
    }

    private Stream<String> options(String command) {
        return usages().filter(usage -> usage.name().equals(command))
                .flatMap(usage -> usage.flags().stream())
                .map(flag -> "--" + flag.name());
    }

    private Stream<String> words(List<String> before) {
        if (before.isEmpty()) {
            return Stream.concat(Gogo.commandNames(session).stream(), Stream.of("exit"));
        }
        if (before.get(before.size() - 1).equals("--routing")) {
            return plugins(Kind.ROUTING.key()).map(Plugin::name);
        }
        String expected = expected(before);
        if (CommandCall.isScenario(expected)) {
            return scenarios.all().keySet().stream();
        }
        if (expected.contains("NODE")) {
            return nodes();
        }
        if (expected.matches("[a-z0-9-]+(\\|[a-z0-9-]+)+")) {
            return Stream.of(expected.split("\\|"));
        }
        return switch (before.get(0)) {
            case "help" -> usages().map(Usage::name);
            case "describe" ->
                Stream.concat(
                        scenarios.all().keySet().stream(),
                        Stream.of(Kind.values())
                                .flatMap(kind -> plugins(kind.key()))
                                .map(Plugin::name));
            case "trace" -> nodes();
            case "swap" -> swapWords(before);
            case "set" -> setWords(before);
            case "new" -> before.size() == 1 ? PluginProject.kinds().stream() : Stream.empty();
            default -> Stream.empty();
        };
    }

    private Stream<String> nodes() {
        return Workbench.of(session).loaded().stream()
                .flatMap(simulation -> simulation.scenario().topology().names().stream());
    }

    private Stream<String> swapWords(List<String> before) {
        return switch (before.size()) {
            case 1 -> ActionReader.LAYERS.stream();
            case 2 -> plugins(before.get(1)).map(Plugin::name);
            default ->
                plugins(before.get(1))
                        .filter(plugin -> plugin.name().equals(before.get(2)))
                        .flatMap(plugin -> plugin.parameters().stream())
                        .map(parameter -> parameter.name() + "=");
        };
    }

    private Stream<String> setWords(List<String> before) {
        Map<String, Type<?>> types = settableKeys();
        Type<?> type = before.size() == 2 ? types.get(before.get(1)) : null;
        if (type == null) {
            return before.size() == 1 ? types.keySet().stream() : Stream.empty();
        }
        return switch (type.form()) {
            case NODE, NODES -> nodes();
            case PLUGIN ->
                Stream.concat(
                        catalog.plugins(Kind.of(type.contract().orElseThrow())).stream()
                                .map(Plugin::name),
                        type.words().keySet().stream());
            case FLAG -> Stream.of("true", "false");
            default -> TypeNames.choices(type).stream();
        };
    }

    private Map<String, Type<?>> settableKeys() {
        Map<String, Type<?>> types = new TreeMap<>();
        Workbench.of(session).loaded().ifPresent(simulation -> {
            for (Kind kind : Kind.values()) {
                List<Choice<?>> choices = simulation.setup().choicesOf(kind);
                for (int i = 0; i < choices.size(); i++) {
                    String block = kind.scenarioKey() + (kind == Kind.TRAFFIC || choices.size() > 1 ? "." + i : "");
                    choices.get(i)
                            .plugin()
                            .parameters()
                            .forEach(parameter -> types.put(block + "." + parameter.name(), parameter.type()));
                }
            }
        });
        return types;
    }

    private Stream<Plugin> plugins(String kindKey) {
        return Kind.named(kindKey).stream().flatMap(kind -> catalog.plugins(kind).stream());
    }
}
