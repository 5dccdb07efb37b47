/** CoDel's control loop, which codel and fq-codel share. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.queue.codelcore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
