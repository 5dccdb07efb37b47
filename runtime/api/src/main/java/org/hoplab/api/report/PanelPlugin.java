package org.hoplab.api.report;

import org.hoplab.api.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/** A section of every report. The installed panels follow the report's main sections, in the order of their names. */
@ConsumerType
public interface PanelPlugin extends Plugin {
    /** Writes the panel for a run or a sweep. If it writes nothing, the report has no such section. */
    void write(Results results, Panel panel);
}
