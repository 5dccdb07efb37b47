/** Poisson flows between random nodes. */
@NullMarked
package org.hoplab.traffic.randompairs;

import org.jspecify.annotations.NullMarked;
