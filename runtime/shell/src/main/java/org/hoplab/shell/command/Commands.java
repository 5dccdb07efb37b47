package org.hoplab.shell.command;

import java.util.List;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.shell.osgi.BundledScenarios;
import org.hoplab.shell.osgi.RunningProduct;
import org.hoplab.shell.output.Columns;

/** All commands: those that stand alone, and those that work on the shell's loaded simulation. */
public final class Commands implements Command {
    private final List<Command> standalone;
    private final List<Command> inShell;
    private final List<Command> unlisted;

    public Commands(Catalog catalog, BundledScenarios scenarios, RunningProduct product, Command shell) {
        Experiments experiments = new Experiments(catalog, scenarios, product);
        unlisted = List.of(new SlurmTaskCommand(experiments));
        Loader loader = new Loader(catalog, scenarios);
        standalone = List.of(
                new RunCommand(loader, experiments),
                new CompareCommand(experiments),
                new SweepCommand(experiments),
                new ReportCommand(),
                new ReproduceCommand(experiments),
                new CapacityCommand(loader),
                new InspectCommand(catalog, scenarios),
                new PluginsCommand(catalog),
                new ScenariosCommand(scenarios),
                new DescribeCommand(catalog, scenarios),
                new SchemaCommand(catalog),
                new NewCommand(catalog, product),
                new IndexCommand(),
                new InstallCommand(product),
                shell);
        inShell = List.of(
                new LoadCommand(loader),
                new AdvanceCommand(),
                new SwapCommand(),
                new SetCommand(),
                new OutageCommand(true),
                new OutageCommand(false),
                new StatsCommand(),
                NodeTableCommand.routes(),
                NodeTableCommand.queues(),
                new TraceCommand(),
                new RewindCommand(),
                new SaveCommand());
    }

    /** With this one, which is {@code help}. */
    public List<Command> all() {
        return Stream.of(standalone, inShell, unlisted, List.<Command>of(this))
                .flatMap(List::stream)
                .toList();
    }

    public Command named(String name) {
        List<String> names =
                all().stream().map(command -> command.usage().name()).toList();
        if (!names.contains(name)) {
            throw new InputException(Spelling.unknown("command", name, names));
        }
        return all().get(names.indexOf(name));
    }

    @Override
    public Usage usage() {
        return new Usage("help", List.of("[COMMAND]"), List.of(), "List the commands, or explain one", "help swap");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        if (!arguments.operands().isEmpty()) {
            return named(arguments.operands().get(0)).usage().help();
        }
        return """
                Usage: hoplab COMMAND [OPTIONS]

                %s

                In the shell also:
                %s
                  and Gogo's own, such as lb, start, stop, uninstall, echo, each and grep

                With any command:
                  --help         explain it
                  --plugins DIR  watch DIR for plugins: jars and Java files (default ./plugins)
                  --debug        show a stack trace on an error""".formatted(overview(standalone), overview(inShell));
    }

    private static String overview(List<Command> commands) {
        return Columns.of(
                "ll",
                commands.stream()
                        .map(Command::usage)
                        .map(usage -> List.of("  " + usage.brief(), usage.summary()))
                        .toList());
    }
}
