/** The delta variant of M-STARA, which bounds the mean path length. */
@NullMarked
package org.hoplab.routing.deltastara;

import org.jspecify.annotations.NullMarked;
