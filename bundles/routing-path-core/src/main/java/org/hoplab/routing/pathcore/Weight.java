package org.hoplab.routing.pathcore;

/** How good a path is. It is immutable, and is compared only with weights of its own kind. */
public interface Weight {
    /** The weight of the path that takes a link of this value and then this path. */
    Weight after(double link);

    /** Whether this path is at least as good as the other, whatever comes before them. */
    boolean dominates(Weight other);

    /** The best path is the one with the least length. A link put in front never lowers it. */
    double length();

    /** Ranks paths of one length, so that none comes after one that it dominates. */
    double tieBreak();

    /** The path's cost as users see it. */
    double cost();

    int bytes();
}
