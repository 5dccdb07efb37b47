/** The distributed protocol of Coucheney, Gaujal and Touati, for any rule of choosing a path. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.routing.gibbscore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
