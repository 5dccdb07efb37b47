/** The routing game of Coucheney, Gaujal and Touati, without a network: delays, repercussions, dynamics and the optimum. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.routing.gamecore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
