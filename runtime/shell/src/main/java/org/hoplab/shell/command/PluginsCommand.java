package org.hoplab.shell.command;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.Plugin;
import org.hoplab.experiment.format.Json;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.output.Listing;
import org.hoplab.shell.output.PluginHelp;

record PluginsCommand(Catalog catalog) implements Command {
    /** A plugin with its kind. */
    public record Installed(Kind kind, Plugin plugin) {}

    static List<Installed> installed(Catalog catalog) {
        return Stream.of(Kind.values())
                .flatMap(kind -> catalog.plugins(kind).stream().map(plugin -> new Installed(kind, plugin)))
                .toList();
    }

    @Override
    public Usage usage() {
        return new Usage("plugins", List.of(), List.of(Flag.JSON), "List the installed plugins", "plugins");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        List<Installed> all = installed(catalog);
        if (arguments.has(Flag.JSON)) {
            return Json.of(all.stream()
                    .map(each -> PluginHelp.document(each.kind(), each.plugin(), catalog.codeOf(each.plugin())))
                    .toList());
        }
        return new Listing<>(
                all,
                "lll",
                List.of("Kind", "Name", "Summary"),
                each -> List.of(
                        each.kind().key(), each.plugin().name(), each.plugin().summary()));
    }
}
