package org.hoplab.routing.gamecore;

import java.util.List;
import java.util.Set;

/**
 * A user with the paths that it can choose from.
 *
 * @param paths each is the nodes that serve the user on it, none of them twice
 */
public record Player(User user, List<List<Integer>> paths) {
    public Player {
        paths = paths.stream().map(List::copyOf).toList();
        if (paths.isEmpty() || paths.stream().anyMatch(path -> Set.copyOf(path).size() < path.size())) {
            throw new IllegalArgumentException("a player needs a path, and each must be simple: " + paths);
        }
    }
}
