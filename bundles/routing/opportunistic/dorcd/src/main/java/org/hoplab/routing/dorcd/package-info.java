/** D-ORCD: opportunistic routing with congestion diversity. */
@NullMarked
package org.hoplab.routing.dorcd;

import org.jspecify.annotations.NullMarked;
