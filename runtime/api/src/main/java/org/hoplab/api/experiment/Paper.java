package org.hoplab.api.experiment;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A publication that {@code reproduce} can put to the test. It is a stateless Declarative Services component. It says
 * what to run and what is claimed; Hoplab runs it and gives the verdicts.
 */
@ConsumerType
public interface Paper {
    /** The name that {@code reproduce} takes: lower case with dashes. */
    String name();

    /** The title, for the report. */
    String title();

    /**
     * What to run and what is claimed.
     *
     * @param quick whether to cut seeds, points or durations so that all takes under two minutes on two cores
     */
    Study study(boolean quick);
}
