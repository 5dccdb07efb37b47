package org.hoplab.shell.command;

import java.nio.file.Path;
import java.util.List;
import org.hoplab.experiment.format.Disk;
import org.hoplab.experiment.format.Json;
import org.hoplab.repository.Artifact;
import org.hoplab.repository.Index;
import org.hoplab.shell.command.Usage.Flag;

/** Makes a folder of jars a repository. */
record IndexCommand() implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "index",
                List.of("DIR"),
                List.of(Flag.JSON),
                "Write DIR/index.xml, so that install can find the plugin jars there",
                "index repository");
    }

    @Override
    public Object execute(Arguments arguments, Workbench workbench) {
        Path folder = Path.of(arguments.operands().get(0));
        Index index = Index.of(folder, workbench::warn);
        Path file = folder.resolve(Index.FILE);
        Disk.replace(file, index.toXml("Hoplab plugins", System.currentTimeMillis()));
        return arguments.has(Flag.JSON)
                ? Json.of(Json.object("index", file.toString(), "bundles", documentOf(index.artifacts())))
                : file.toString();
    }

    private static List<?> documentOf(List<Artifact> bundles) {
        return bundles.stream()
                .map(bundle -> Json.object(
                        "name",
                        bundle.symbolicName(),
                        "version",
                        bundle.version().toString(),
                        "plugins",
                        bundle.plugins()))
                .toList();
    }
}
