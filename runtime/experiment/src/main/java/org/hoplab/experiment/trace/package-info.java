/** What is recorded of one run on request: its course over time, its packet events and its 802.11 frames. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.experiment.trace;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
