package org.hoplab.shell.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hoplab.api.InputException;
import org.hoplab.experiment.format.Json;
import org.hoplab.scenario.Catalog;
import org.hoplab.shell.command.Usage.Flag;
import org.hoplab.shell.reference.ParameterReference;
import org.hoplab.shell.reference.ScenarioSchema;
import org.jspecify.annotations.Nullable;

/** Generates, from the installed plugins' declarations, what editors and readers look parameters up in. */
record SchemaCommand(Catalog catalog) implements Command {
    private static final Flag OUT =
            new Flag("out", "DIR", "write scenario.schema.json and parameters.md into this folder");

    @Override
    public Usage usage() {
        return new Usage(
                "schema",
                List.of(),
                List.of(OUT),
                "Print a JSON Schema, with which editors complete scenarios",
                "schema --out .");
    }

    @Override
    public @Nullable Object execute(Arguments arguments, Workbench workbench) {
        String schema = Json.of(ScenarioSchema.of(catalog));
        Optional<Path> folder = arguments.path(OUT);
        if (folder.isEmpty()) {
            return schema;
        }
        try {
            Files.createDirectories(folder.get());
            return Files.writeString(folder.get().resolve("scenario.schema.json"), schema + "\n") + "\n"
                    + Files.writeString(folder.get().resolve("parameters.md"), ParameterReference.of(catalog));
        } catch (IOException e) {
            throw new InputException(
                    "--out: cannot write into " + folder.get() + "; it must be a folder that you may change");
        }
    }
}
