package org.hoplab.routing.pathcore;

/**
 * How good paths are. A path's weight is a few numbers, of each of which less is better. They are plain arrays because a
 * table weighs dozens of paths at every change, and keeps few.
 */
public interface Weights {
    /** A new weight, of a path of no links. */
    double[] none();

    /** Makes a path's weight that of the path which takes a link of this value first. */
    void extend(double[] weight, double link);

    /** The best path is the one with the least length. A link put in front never lowers it. */
    double length(double[] weight);

    /** Ranks paths of one length, so that none comes after one that it dominates. */
    double tieBreak(double[] weight);

    /** The path's cost as users see it. */
    double cost(double[] weight);

    /** The size of a weight in an advertisement. */
    int bytes();

    /**
     * Whether a path is at least as good as another, whatever comes before them: definition 4 of the CAB paper. It is
     * judged to seven digits, so that the order in which links were added up decides nothing.
     */
    static boolean dominates(double[] one, double[] other) {
        for (int part = 0; part < one.length; part++) {
            if ((float) one[part] > (float) other[part]) {
                return false;
            }
        }
        return true;
    }
}
