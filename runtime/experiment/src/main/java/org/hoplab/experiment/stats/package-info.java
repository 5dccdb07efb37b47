/** Means of independent runs, with their 95% intervals. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.experiment.stats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
