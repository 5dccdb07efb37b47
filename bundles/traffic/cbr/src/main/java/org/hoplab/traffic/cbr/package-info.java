/** Packets at a constant rate. */
@NullMarked
package org.hoplab.traffic.cbr;

import org.jspecify.annotations.NullMarked;
