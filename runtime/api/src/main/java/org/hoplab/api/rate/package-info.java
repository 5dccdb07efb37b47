/** Rate control: how a MAC with several bit rates chooses one for each attempt at a unicast frame. */
@Export
@NullMarked
@Version("1.0.0")
package org.hoplab.api.rate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
