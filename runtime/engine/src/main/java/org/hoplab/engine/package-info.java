/** Runs a scenario: the clock, the nodes with their queues, the packet ledger, and swapping. */
@Export
@NullMarked
@Version("0.1.0")
package org.hoplab.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
