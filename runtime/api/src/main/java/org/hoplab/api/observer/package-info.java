/** Observers: plugins that watch a run, and add figures of their own to its result. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.observer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
