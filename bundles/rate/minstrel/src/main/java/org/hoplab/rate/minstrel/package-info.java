/** Minstrel, the rate control of Linux. */
@NullMarked
package org.hoplab.rate.minstrel;

import org.jspecify.annotations.NullMarked;
