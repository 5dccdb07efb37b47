package org.hoplab.routing.gamecore;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which of its paths each player takes: s in the paper. Immutable. */
public final class Association {
    private final int[] paths;

    private Association(int[] paths) {
        this.paths = paths;
    }

    public static Association of(int... paths) {
        return new Association(paths.clone());
    }

    public int pathOf(int player) {
        return paths[player];
    }

    public Association with(int player, int path) {
        if (paths[player] == path) {
            return this;
        }
        int[] changed = paths.clone();
        changed[player] = path;
        return new Association(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Association association && Arrays.equals(paths, association.paths);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(paths);
    }

    @Override
    public String toString() {
        return Arrays.toString(paths);
    }
}
