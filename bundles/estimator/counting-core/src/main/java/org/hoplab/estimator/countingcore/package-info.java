/** Link estimates from the counts of frames that neighbours report. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.estimator.countingcore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
