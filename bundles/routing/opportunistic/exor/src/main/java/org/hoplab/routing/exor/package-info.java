/** ExOR: opportunistic routing ranked by ETX. */
@NullMarked
package org.hoplab.routing.exor;

import org.jspecify.annotations.NullMarked;
