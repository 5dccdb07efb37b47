/** From a scenario and its {@code sweep} block to a numbered list of runs. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.experiment.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
