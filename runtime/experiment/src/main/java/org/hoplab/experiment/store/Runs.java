package org.hoplab.experiment.store;

import java.util.Optional;
import java.util.Set;

/** Where the runs of a grid are read from: one folder, or several. */
interface Runs extends AutoCloseable {
    /** Empty for a run that has not been made. */
    Optional<RunRecord> read(int run);

    boolean hasSucceeded(int run);

    boolean hasFailed(int run);

    /** Whether some sweep is to make this run. Folders that are read together may leave gaps in their grid. */
    default boolean isPlanned(int run) {
        return true;
    }

    /** The figures and causes of loss that any run has. */
    Set<String> figures();

    @Override
    void close();
}
