/** Makes the runs of a plan, on this machine or on Slurm. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.experiment.sweep;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
