/** How results are written: JSON, CSV and numbers for people, in files that a crash or a full disk leaves whole. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.experiment.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
