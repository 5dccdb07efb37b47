package org.hoplab.shell.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Json;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.live.RepositoryInstaller;
import org.hoplab.shell.osgi.RunningProduct;
import org.osgi.framework.Bundle;

/** Takes the place of Gogo's own, which neither starts a bundle nor says why it will not. */
record InstallCommand(RunningProduct product) implements Command {
    private static final Flag REPOSITORY = new Flag(
            "repository", "DIR|URL", "copy the plugin NAME, and what it needs, from here to the plugins folder");

    @Override
    public Usage usage() {
        return new Usage(
                "install",
                List.of("NAME|FILE"),
                List.of(REPOSITORY, Flag.JSON),
                "Fetch a plugin from a repository; in the shell, also load a jar or Java file",
                "install mine --repository https://example.org/plugins");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        String name = arguments.operands().get(0);
        Optional<String> repository = arguments.value(REPOSITORY);
        if (repository.isEmpty()) {
            return load(name, workbench);
        }
        List<String> files = new RepositoryInstaller(product, workbench.plugins())
                .install(name, repository.get(), workbench::warn).stream()
                        .map(Path::toString)
                        .toList();
        workbench.refreshCode();
        if (arguments.has(Flag.JSON)) {
            return Json.of(Map.of("installed", files));
        }
        return files.isEmpty() ? name + " is installed already." : String.join("\n", files);
    }

    /** Returns the bundle's number, for {@code stop} and {@code uninstall}. */
    private static long load(String name, Workbench workbench) {
        Path file = Path.of(name.startsWith("file:") ? pathOf(name) : name);
        if (!name.contains(".") && !Files.exists(file)) {
            throw new InputException(
                    name + ": no such file; to install a plugin by its name, add --repository DIR|URL");
        }
        Bundle bundle = workbench.plugins().install(file);
        workbench.refreshCode();
        return bundle.getBundleId();
    }

    private static String pathOf(String url) {
        String path = url.replaceFirst("^file:(//)?", "");
        return Files.exists(Path.of(path)) ? path : path.replace("%20", " ");
    }
}
