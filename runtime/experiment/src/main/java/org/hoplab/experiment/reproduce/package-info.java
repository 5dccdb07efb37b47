/** Runs a paper's experiments, and judges its claims by their intervals. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.experiment.reproduce;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
