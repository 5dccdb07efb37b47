package org.hoplab.shell.command;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.scenario.text.TextFile;
import org.hoplab.shell.command.PluginsCommand.Installed;
import org.hoplab.shell.osgi.BundledScenarios;
import org.hoplab.shell.output.PluginHelp;

record DescribeCommand(Catalog catalog, BundledScenarios scenarios) implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "describe",
                List.of("NAME"),
                List.of(),
                "Show a plugin's parameters, or a scenario's text",
                "describe dorcd");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        String name = arguments.operands().get(0);
        List<Installed> plugins = PluginsCommand.installed(catalog);
        List<String> pages = plugins.stream()
                .filter(each -> name.equals(each.plugin().name())
                        || name.equals(each.kind().key() + "/" + each.plugin().name()))
                .map(each -> PluginHelp.text(each.kind(), each.plugin()))
                .toList();
        if (!pages.isEmpty()) {
            return String.join("\n\n", pages);
        }
        Set<String> bundled = scenarios.all().keySet();
        if (bundled.contains(name) || name.contains(".")) {
            return TextFile.read(scenarios.find(name), workbench::warn).text().stripTrailing();
        }
        throw new InputException(Spelling.unknown(
                "plugin or scenario",
                name,
                Stream.concat(plugins.stream().map(each -> each.plugin().name()), bundled.stream())
                        .toList()));
    }
}
