package org.hoplab.experiment.sweep;

/** A place where runs are made. */
public interface Runner {
    /** Makes the runs that the sweep still needs, and hands each to it. Returns early if it is cancelled. */
    void run(Sweep sweep);
}
