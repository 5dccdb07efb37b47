/** Result folders: what they were made from, the record of each run, and the tables made from those records. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.experiment.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
