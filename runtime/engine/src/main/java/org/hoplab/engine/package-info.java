/**
 * Runs a scenario. Only this package is exported. The others are layers, each of which imports only those before it:
 * time, space, packet, metrics, queue, link, node, traffic, energy, observer.
 */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
