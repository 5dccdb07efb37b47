/** TCP with selective acknowledgements. Data is numbered in segments from 0, not in bytes. */
@Export
@NullMarked
@Version("0.2.0")
package org.hoplab.traffic.tcpcore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
