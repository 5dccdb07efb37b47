/** Packets at exponential intervals. */
@NullMarked
package org.hoplab.traffic.poisson;

import org.jspecify.annotations.NullMarked;
