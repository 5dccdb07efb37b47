package org.hoplab.experiment.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What a result folder holds. */
public enum FolderKind {
    RUN,
    SWEEP,
    REPRODUCTION;

    /** The file that marks the folder of a reproduction, whose experiments have a folder each. */
    public static final String CLAIMS = "claims.json";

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
