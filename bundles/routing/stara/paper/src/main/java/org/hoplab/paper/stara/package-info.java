/** The experiments of the STARA paper, and its claims. */
@NullMarked
package org.hoplab.paper.stara;

import org.jspecify.annotations.NullMarked;
