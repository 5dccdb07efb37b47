package org.hoplab.experiment.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each warning on once, however many runs have cause. Threads may share it. */
final class Said implements Consumer<String> {
    private static final int MOST = 50;

    private final Consumer<String> user;
    private final Set<String> given = new HashSet<>();

    Said(Consumer<String> user) {
        this.user = user;
    }

    @Override
    public synchronized void accept(String warning) {
        if (given.size() < MOST && given.add(warning)) {
            user.accept(warning);
        }
    }

    synchronized List<String> all() {
        return List.copyOf(given);
    }
}
