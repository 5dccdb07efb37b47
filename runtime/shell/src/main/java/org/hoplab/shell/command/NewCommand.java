package org.hoplab.shell.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Disk;
import org.hoplab.scenario.Catalog;
import org.hoplab.scenario.Kind;
import org.hoplab.scenario.text.Spelling;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.live.PluginProject;
import org.hoplab.shell.live.Sdk;
import org.hoplab.shell.osgi.RunningProduct;

record NewCommand(Catalog catalog, RunningProduct product, Predicate<String> isReservedCommand) implements Command {
    private static final Flag DIR = new Flag("dir", "DIR", "the project's folder, new or empty (default ./NAME)");

    @Override
    public Usage usage() {
        return new Usage(
                "new",
                List.of("KIND", "NAME"),
                List.of(DIR),
                "Start a project for a plugin: " + String.join(", ", PluginProject.kinds()),
                "new routing mine");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        String kind = arguments.operands().get(0);
        String name = arguments.operands().get(1);
        if (!PluginProject.kinds().contains(kind)) {
            throw new InputException("new: " + Spelling.unknown("kind of plugin", kind, PluginProject.kinds()));
        }
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || name.length() > 100) {
            throw new InputException("new: a name is lower case with dashes and starts with a letter, such as my-"
                    + kind + "; found '" + name + "'");
        }
        boolean isCommand = kind.equals(Kind.COMMAND.key());
        if (catalog.codeOf(kind + "/" + name).isPresent() || (isCommand && isReservedCommand.test(name))) {
            throw new InputException("new: there is a " + kind + " named '" + name + "' already");
        }
        PluginProject project = new PluginProject(kind, name);
        Path folder = arguments.path(DIR).orElse(Path.of(name));
        try {
            if (Files.exists(folder) && !isEmptyFolder(folder)) {
                throw new InputException(
                        "new: " + folder + " exists and is not an empty folder; --dir names the project's own");
            }
            project.write(folder, Sdk.of(product));
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
        workbench.note("In that folder: mvn package && " + project.firstUse());
        return folder.toString();
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }
}
