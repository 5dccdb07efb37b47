/** P-STARA: loop-free Wardrop routing. */
@NullMarked
package org.hoplab.routing.pstara;

import org.jspecify.annotations.NullMarked;
