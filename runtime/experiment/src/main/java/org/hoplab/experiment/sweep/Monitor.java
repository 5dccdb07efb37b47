package org.hoplab.experiment.sweep;

/** The user's end of a sweep. Any thread may call it. */
public interface Monitor {
    /** Called several times a second with the runs that are done or have failed, and parts of those under way. */
    void progress(double runs, int total);

    void note(String message);

    void warn(String message);

    boolean isCancelled();
}
