package org.hoplab.routing.gamecore;

import org.hoplab.api.RandomStream;

/** How a user picks its next path. */
public interface Rule {
    /**
     * Returns the index of a path.
     *
     * @param costs the repercussion delay of each path
     * @param current the index of the path in use
     * @param step t, from 1
     */
    int choose(double[] costs, int current, long step, RandomStream random);
}
