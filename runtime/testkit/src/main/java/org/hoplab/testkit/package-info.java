/** Runs plugins in a plain test, without OSGi. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
