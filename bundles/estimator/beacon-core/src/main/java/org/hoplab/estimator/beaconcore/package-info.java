/** The timing of periodic broadcasts that start fast and yield to a busy medium. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.estimator.beaconcore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
