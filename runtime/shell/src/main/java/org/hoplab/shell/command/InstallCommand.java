package org.hoplab.shell.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.Bundle;

/** Takes the place of Gogo's own, which neither starts a bundle nor says why it will not. */
record InstallCommand() implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "install",
                List.of("FILE"),
                List.of(),
                "Load a plugin's jar or Java file, and follow its changes",
                "install Mine.java");
    }

    /** Returns the bundle's number, for {@code stop} and {@code uninstall}. */
    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        String name = arguments.operands().get(0);
        Bundle bundle = workbench.plugins().install(Path.of(name.startsWith("file:") ? pathOf(name) : name));
        workbench.refreshCode();
        return bundle.getBundleId();
    }

    private static String pathOf(String url) {
        String path = url.replaceFirst("^file:(//)?", "");
        return Files.exists(Path.of(path)) ? path : path.replace("%20", " ");
    }
}
