/** Routing protocols and link estimators: code that runs at one node and knows only what that node knows. */
@Export
@NullMarked
@Version("1.1.0")
package org.hoplab.api.routing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
