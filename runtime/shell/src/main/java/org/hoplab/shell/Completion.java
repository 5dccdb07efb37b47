package org.hoplab.shell;

import java.util.List;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.hoplab.api.Plugin;
import org.hoplab.scenario.ActionReader;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.shell.command.Workbench;
import org.hoplab.shell.osgi.BundledScenarios;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, and the scenarios, plugins, parameters and nodes that they take. */
record Completion(CommandSession session, Catalog catalog, BundledScenarios scenarios) implements Completer {
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        List<String> before = line.words()
                .subList(0, Math.max(0, Math.min(line.wordIndex(), line.words().size())));
        words(before)
                .forEach(
                        word -> candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("="))));
        if (before.size() == 1
                && List.of("load", "run", "compare", "sweep", "report", "install")
                        .contains(before.get(0))) {
            new Completers.FileNameCompleter().complete(reader, line, candidates);
        }
    }

    private Stream<String> words(List<String> before) {
        if (before.isEmpty()) {
            return Stream.concat(Gogo.commandNames(session).stream(), Stream.of("exit"));
        }
        return switch (before.get(0)) {
            case "load", "run", "compare", "sweep" ->
                before.size() == 1 ? scenarios.all().keySet().stream() : Stream.empty();
            case "describe" ->
                Stream.concat(
                        scenarios.all().keySet().stream(),
                        Stream.of(Kind.values())
                                .flatMap(kind -> plugins(kind.key()))
                                .map(Plugin::name));
            case "routes", "queues", "fail", "recover" ->
                Workbench.of(session).loaded().stream()
                        .flatMap(simulation -> simulation.scenario().topology().names().stream());
            case "swap" -> swapWords(before);
            default -> Stream.empty();
        };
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

    private Stream<Plugin> plugins(String kindKey) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.key().equals(kindKey))
                .flatMap(kind -> catalog.plugins(kind).stream());
    }
}
