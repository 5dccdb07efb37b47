/** What a run's protocols are given: the nodes, their movement and their traffic. */
@Export
@NullMarked
@Version("1.1.0")
package org.hoplab.api.world;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
