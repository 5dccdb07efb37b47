/** What plugins of every kind share: parameters, input files, time and randomness. */
@Export
@NullMarked
@Version("1.1.0")
package org.hoplab.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
