/** The CUBIC congestion control for TCP. */
@NullMarked
package org.hoplab.congestion.cubic;

import org.jspecify.annotations.NullMarked;
