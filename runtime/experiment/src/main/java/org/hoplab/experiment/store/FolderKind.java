package org.hoplab.experiment.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hoplab.api.InputException;

/** What a result folder holds. */
public enum FolderKind {
    RUN,
    SWEEP,
    REPRODUCTION;

    /** The file that marks the folder of a reproduction, whose experiments have a folder each. */
    public static final String CLAIMS = "claims.json";

    /** Refuses a folder without results. */
    public static FolderKind require(Path folder) {
        return of(folder)
                .orElseThrow(() -> new InputException(
                        Files.isDirectory(folder)
                                ? folder
                                        + " holds no results; run, compare, sweep and reproduce put them into --out DIR"
                                : "no such folder: " + folder));
    }

    /** Empty for a folder without results. */
    public static Optional<FolderKind> of(Path folder) {
        if (Files.exists(folder.resolve(CLAIMS))) {
            return Optional.of(REPRODUCTION);
        }
        return Files.exists(folder.resolve(Provenance.FILE))
                ? Optional.of(Provenance.read(folder).kind())
                : Optional.empty();
    }
}
