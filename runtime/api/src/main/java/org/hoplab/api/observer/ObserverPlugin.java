package org.hoplab.api.observer;

import java.util.function.Function;
import org.hoplab.api.Plugin;
import org.hoplab.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** A metric. A scenario lists it under {@code observers}, and its figures appear under {@code observers.NAME}. */
@ConsumerType
public interface ObserverPlugin extends Plugin {
    /** Checks the settings, and returns what makes a run's observer. */
    Function<ObservedRun, Observer> configure(Settings settings);
}
